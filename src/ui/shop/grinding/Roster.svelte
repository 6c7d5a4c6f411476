<script lang="ts">
  import {
    FINE,
    MOST_EFFORT,
    MOST_GRINDERS,
    newGrinder,
    PLAIN,
    type Grinding,
  } from '../../../foundry/shop/grinding';
  import { t } from '../../../messages';
  import { MOST_PIECES } from '../../../foundry/order';
  import NumberField from '../../components/NumberField.svelte';
  import Tick from '../../components/Tick.svelte';
  import { freeName } from '../change';
  import Entries from '../Entries.svelte';

  let { grinding }: { grinding: Grinding } = $props();
</script>

<Entries
  entries={grinding.roster}
  nameField="name"
  places="grind"
  addLabel={t.grindShop.addGrinder}
  most={MOST_GRINDERS}
  create={(taken) => newGrinder(freeName(t.grindShop.grinder, taken), PLAIN)}
  intoShop={(roster) => ({ grinding: { ...grinding, roster } })}
>
  {#snippet fields(grinder, change)}
    {#each [['backlogEffort', MOST_EFFORT], ['backlogPieces', MOST_PIECES]] as const as [field, most] (field)}
      <NumberField
        label={t.grindShop[field]}
        whole={field === 'backlogPieces'}
        value={grinder[field]}
        least={0}
        {most}
        oncommit={(value) => change({ [field]: value })}
      />
    {/each}
    {#each [['maxEffort', MOST_EFFORT], ['maxPieces', MOST_PIECES]] as const as [field, most] (field)}
      <NumberField
        label={t.grindShop[field]}
        placeholder={t.grindShop.noLimit}
        optional
        whole={field === 'maxPieces'}
        value={grinder[field]}
        least={0}
        {most}
        oncommit={(value) => change({ [field]: value })}
      />
    {/each}
    <div class="row">
      <Tick
        label={t.grindShop.inToday}
        checked={grinder.inToday}
        onchange={(inToday) => change({ inToday })}
      />

      <Tick
        label={t.grind.fine}
        checked={grinder.skill >= FINE}
        onchange={(fine) => change({ skill: fine ? FINE : PLAIN })}
      />
    </div>
  {/snippet}
</Entries>

<style>
  div {
    grid-column: span 2;
    align-self: end;
    row-gap: 0;
  }
</style>
