<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { untrack } from 'svelte';
  import { alloyKey, newFamily } from '../../foundry/shop/families';
  import { withFamily } from '../../foundry/shop/family-edits';
  import { groupsOf } from '../../foundry/shop/groups';
  import { t } from '../../messages';
  import { kgFigure } from '../../messages/format';
  import { MOST_KG } from '../../foundry/order';
  import { MOST_COOLING_DAYS, type Family } from '../../foundry/shop';
  import Dialog from '../components/Dialog.svelte';
  import Field from '../components/Field.svelte';
  import NameField from '../components/NameField.svelte';
  import NumberField from '../components/NumberField.svelte';
  import Picker from '../components/Picker.svelte';
  import Select from '../components/Select.svelte';
  import WeightField from '../components/WeightField.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import type { SectionProps } from './change';

  let {
    shop: givenShop,
    book,
    family: given,
    onclose,
  }: SectionProps & { family?: Family; onclose: () => void } = $props();
  const [shop, family] = untrack(() => [givenShop, given] as const);
  const draft: Family = $state(structuredClone(family ?? { ...newFamily(shop.families, ''), alloys: [] }));
  const capacities = $state(
    shop.furnaces.map(
      (furnace) => furnace.familyCapacities.find((entry) => entry.family === family?.name)?.kg,
    ),
  );

  const groups = groupsOf(shop);
  const holds = (alloy: string): boolean => draft.alloys.some((own) => alloyKey(own) === alloyKey(alloy));
  const elsewhere = $derived(shop.families.flatMap(({ alloys }) => alloys).filter((alloy) => !holds(alloy)));
  // A family whose alloys all move here vanishes, and frees its name.
  const taken = $derived(
    shop.families.filter((other) => other !== family && !other.alloys.every(holds)).map(({ name }) => name),
  );

  function add(alloy: string): void {
    if (alloy && !holds(alloy)) draft.alloys.push(alloy);
  }

  function save(): void {
    const byFurnace = new Map(
      shop.furnaces.flatMap(({ name }, index) =>
        capacities[index] === undefined ? [] : [[name, capacities[index]]],
      ),
    );
    workspace.changeWithUndo(
      { shop: withFamily(shop, book, family?.name, $state.snapshot(draft), byFurnace) },
      t.app.saved(draft.name),
    );
  }

  function dissolve(): void {
    workspace.changeWithUndo(
      { shop: withFamily(shop, book, family!.name, { ...family!, alloys: [] }, new Map()) },
      t.shop.dissolved(family!.name),
    );
    onclose();
  }
</script>

<Dialog title={family?.name ?? t.shop.addFamily} onsubmit={save} {onclose}>
  {#snippet aside()}
    {#if family}<button type="button" class="button danger" onclick={dissolve}>{t.app.delete}</button>{/if}
  {/snippet}
  <div class="fields">
    <NameField label={t.app.nameLabel} name={draft.name} {taken} oncommit={(name) => (draft.name = name)} />
    <NumberField
      label={t.shop.yield}
      unit="%"
      hint={t.shop.yieldHint}
      value={100 * draft.yield}
      least={5}
      most={100}
      oncommit={(percent) => (draft.yield = percent / 100)}
    />
    <NumberField
      label={t.shop.coolingDays}
      hint={t.shop.coolingHint}
      whole
      value={draft.coolingDays}
      least={1}
      most={MOST_COOLING_DAYS}
      oncommit={(days) => (draft.coolingDays = days)}
    />
    {#if groups.length > 0}
      <Select
        label={t.shop.group}
        value={draft.group}
        options={[
          { value: undefined, label: t.shop.noGroup },
          ...groups.map((value) => ({ value, label: value })),
        ]}
        onchoose={(group) => (draft.group = group)}
      />
    {/if}
  </div>

  <h3>{t.shop.alloys}</h3>
  {#if draft.alloys.length > 0}
    <div class="row">
      {#each draft.alloys as alloy, index (alloy)}
        <button
          type="button"
          class="button"
          aria-label={t.shop.takeOut(alloy)}
          onclick={() => draft.alloys.splice(index, 1)}
        >
          {alloy}<X size={16} />
        </button>
      {/each}
    </div>
  {/if}
  <div class="adding">
    <Picker label={t.shop.moveAlloy} options={elsewhere} nameOf={String} onpick={add} />
    {#key draft.alloys.length}
      <Field
        label={t.shop.newAlloy}
        text=""
        faultOf={(text) => (text || draft.alloys.length > 0 ? undefined : t.shop.alloyNeeded)}
        oncommit={add}
      />
    {/key}
  </div>

  <h3>{t.shop.familyCapacity}</h3>
  <p class="small muted">{t.shop.familyCapacityHint}</p>
  <div class="fields">
    {#each shop.furnaces as furnace, index (furnace.name)}
      <WeightField
        label={furnace.name}
        placeholder={kgFigure(furnace.capacityKg)}
        optional
        value={capacities[index]}
        least={0}
        most={MOST_KG}
        oncommit={(kg) => (capacities[index] = kg)}
      />
    {/each}
  </div>
</Dialog>

<style>
  h3 {
    margin: 8px 0 -4px;
  }
  h3 + p {
    margin-top: -6px;
  }
  .adding {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(200px, 1fr));
    gap: var(--gap);
  }
</style>
