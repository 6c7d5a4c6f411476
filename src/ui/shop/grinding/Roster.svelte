<script lang="ts">
  import {
    FINE,
    MOST_EFFORT,
    MOST_GRINDERS,
    newGrinder,
    PLAIN,
    type Grinding,
  } from '../../../foundry/shop/grinding';
  import { t } from '../../../foundry/messages';
  import { MOST_PIECES } from '../../../foundry/order';
  import NumberField from '../../components/NumberField.svelte';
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
    <label class="tick">
      <input
        type="checkbox"
        checked={grinder.inToday}
        onchange={({ currentTarget }) => change({ inToday: currentTarget.checked })}
      />
      {t.grindShop.inToday}
    </label>
    <label class="tick">
      <input
        type="checkbox"
        checked={grinder.skill >= FINE}
        onchange={({ currentTarget }) => change({ skill: currentTarget.checked ? FINE : PLAIN })}
      />
      {t.grind.fine}
    </label>
  {/snippet}
</Entries>

<style>
  /* Here the ticks stand beside the fields, which have labels above them. */
  @media (min-width: 1020px) {
    .tick {
      margin-top: var(--label-height);
    }
  }
</style>
