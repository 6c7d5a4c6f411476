<script lang="ts">
  import { untrack } from 'svelte';
  import { MOST_KG } from '../../../foundry/order';
  import type { Shop } from '../../../foundry/shop';
  import type { Material } from '../../../foundry/shop/materials';
  import {
    ELEMENTS,
    impossibleTotal,
    MOST_CO2_PER_KG,
    MOST_STOCK_KG,
  } from '../../../foundry/shop/materials-schema';
  import { MOST_PRICE } from '../../../foundry/shop/prices';
  import { t } from '../../../messages';
  import { kgPerUnit, weightUnit } from '../../../messages/format';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import NameField from '../../components/NameField.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Picker from '../../components/Picker.svelte';
  import Select from '../../components/Select.svelte';
  import WeightField from '../../components/WeightField.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import { deleteFromShop } from '../change';
  import PercentRow from './PercentRow.svelte';

  /** With no material, a new one. */
  let { shop, material, onclose }: { shop: Shop; material?: Material; onclose: () => void } = $props();
  const words = t.materials.columns;
  const draft = $state<Partial<Material>>(untrack(() => ({ ...material })));
  const rows = $state<{ element: string; content?: number; recovery?: number }[]>(
    untrack(() =>
      (material ? Object.keys(material.analysis) : ELEMENTS.slice(0, 5)).map((element) => ({
        element,
        content: material?.analysis[element],
        recovery: material?.recovery?.[element],
      })),
    ),
  );
  const others = $derived(shop.materials?.filter(({ name }) => name !== material?.name) ?? []);
  const byElement = (part: 'content' | 'recovery'): Record<string, number> =>
    Object.fromEntries(rows.flatMap((row) => (row[part] === undefined ? [] : [[row.element, row[part]]])));
  const total = $derived(impossibleTotal(byElement('content')));
  const largest = $derived(Math.max(...Object.values(byElement('content'))));

  function save(): void {
    const saved = {
      ...$state.snapshot(draft),
      analysis: byElement('content'),
      recovery: byElement('recovery'),
    } as Material;
    const materials = material
      ? shop.materials!.map((other) => (other.name === material.name ? saved : other))
      : [...others, saved];
    workspace.changeWithUndo({ shop: { ...shop, materials } }, t.app.saved(saved.name));
  }

  function remove(): void {
    deleteFromShop(material!.name, { materials: others.length > 0 ? others : undefined });
    onclose();
  }
</script>

<Dialog title={material?.name ?? t.materials.add} onsubmit={save} {onclose}>
  {#snippet aside()}
    {#if material}<button type="button" class="button danger" onclick={remove}>{t.app.delete}</button>{/if}
  {/snippet}
  <section class="fields">
    <NameField
      label={t.app.nameLabel}
      name={draft.name ?? ''}
      taken={others.map(({ name }) => name)}
      oncommit={(name) => (draft.name = name)}
    />
    <NumberField
      label={words.price}
      unit="{shop.prices.currency.slice(0, 6)}/{weightUnit()}"
      scale={1 / kgPerUnit()}
      value={draft.pricePerKg}
      least={0}
      most={MOST_PRICE}
      oncommit={(price) => (draft.pricePerKg = price)}
    />
    <WeightField
      label={words.stock}
      hint={draft.returnsOf ? t.materials.returnsHint : t.materials.stockHint}
      optional
      value={draft.stockKg}
      least={0}
      most={MOST_STOCK_KG}
      oncommit={(kg) => (draft.stockKg = kg)}
    />
    <NumberField
      label={words.yield}
      unit="%"
      placeholder="100"
      scale={0.01}
      optional
      value={draft.yield}
      least={0.01}
      most={1}
      oncommit={(share) => (draft.yield = share)}
    />
    <WeightField
      label={words.unit}
      hint={t.materials.unitHint}
      optional
      value={draft.unitKg}
      least={0.01}
      most={MOST_KG}
      oncommit={(kg) => (draft.unitKg = kg)}
    />
    <NumberField
      label={words.co2}
      unit="{weightUnit()}/{weightUnit()}"
      hint={t.materials.co2Hint}
      optional
      value={draft.co2PerKg}
      least={0}
      most={MOST_CO2_PER_KG}
      oncommit={(co2) => (draft.co2PerKg = co2)}
    />
  </section>
  <section class="stack">
    {#each rows as row, index (row)}
      <PercentRow name={row.element} ondelete={() => rows.splice(index, 1)}>
        <NumberField
          label={t.materials.content}
          labelUnseen={index > 0}
          unit="%"
          optional
          exact
          value={row.content}
          least={0}
          most={100}
          clash={total && row.content === largest ? t.materials.overHundred(total) : undefined}
          oncommit={(percent) => (row.content = percent)}
        />
        <NumberField
          label={words.recovery}
          labelUnseen={index > 0}
          unit="%"
          placeholder="100"
          scale={0.01}
          optional
          value={row.recovery}
          least={0}
          most={1}
          oncommit={(share) => (row.recovery = share)}
        />
      </PercentRow>
    {/each}
  </section>
  <section class="fields">
    <Picker
      label={t.materials.addElement}
      options={ELEMENTS.filter((element) => !rows.some((row) => row.element === element))}
      nameOf={String}
      onpick={(element) => rows.push({ element })}
    />
    <Select
      label={words.returnsOf}
      value={draft.returnsOf}
      options={[
        { value: undefined, label: t.materials.bought },
        ...shop.families.map(({ name }) => ({ value: name, label: name })),
      ]}
      onchoose={(family) => (draft.returnsOf = family)}
    />
  </section>
  <Field
    label={words.source}
    text={draft.source ?? ''}
    oncommit={(source) => (draft.source = source || undefined)}
  />
</Dialog>
