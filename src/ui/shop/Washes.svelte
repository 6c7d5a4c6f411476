<script lang="ts">
  import { t } from '../../messages';
  import { groupsOf, withFamilyIn } from '../../foundry/shop/groups';
  import { lastFamilyOf } from '../../foundry/shop/washes';
  import Card from '../components/Card.svelte';
  import Picker from '../components/Picker.svelte';
  import Select from '../components/Select.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { changeShop, freeName, type SectionProps } from './change';
  import SuggestedWashes from './SuggestedWashes.svelte';
  import WashGroup from './WashGroup.svelte';

  let { shop }: SectionProps = $props();
  const MOST_NAMED = 8;
  const groups = $derived(groupsOf(shop));
  const names = $derived(shop.families.map(({ name }) => name));
  const ungrouped = $derived(shop.families.filter(({ group }) => !group).map(({ name }) => name));

  function startWith(family: string): void {
    const group = groups.includes(family) ? freeName((copy) => `${family} (${copy})`, groups) : family;
    changeShop(withFamilyIn(shop, family, group));
  }
</script>

{#if groups.length > 0}
  <ul class="card divided">
    {#each groups as group, index (`${index} of ${groups.length}`)}<WashGroup {shop} {group} />{/each}
  </ul>
  {#if ungrouped.length > 0}
    <p class="muted">{t.shop.ungrouped(ungrouped.length, ungrouped.slice(0, MOST_NAMED))}</p>
  {/if}
{/if}
<div class="row"><Picker label={t.shop.addGroup} options={names} nameOf={String} onpick={startWith} /></div>

<SuggestedWashes {shop} />

{#if shop.washes?.length}
  <Card title={t.shop.lastMelted} hint={t.shop.lastMeltedHint}>
    <div class="fields">
      {#each shop.furnaces as furnace, place (furnace.name)}
        {@const recorded = lastFamilyOf(shop, { ...furnace, lastFamily: undefined }, workspace.current?.done)}
        {#if recorded}
          <p>{t.shop.lastRecorded(furnace.name, recorded)}</p>
        {:else}
          <Select
            label={furnace.name}
            value={furnace.lastFamily}
            options={[
              { value: undefined, label: t.app.notGiven },
              ...names.map((value) => ({ value, label: value })),
            ]}
            onchoose={(lastFamily) =>
              changeShop({ furnaces: shop.furnaces.with(place, { ...furnace, lastFamily }) })}
          />
        {/if}
      {/each}
    </div>
  </Card>
{/if}
