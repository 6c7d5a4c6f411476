<script lang="ts">
  import { coolingOf } from '../../foundry/book/cooling';
  import { isDay, type Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { number } from '../../messages/format';
  import {
    COOLING_METHODS,
    CREDITS,
    FINISHES,
    MOST_KG,
    MOST_PIECES,
    MOST_SCRAP_PERCENT,
    type Order,
  } from '../../foundry/order';
  import type { Shop } from '../../foundry/shop';
  import { MOST_HOURS, stageName, stagesOf, STEP_HOURS } from '../../foundry/shop/works';
  import Field from '../components/Field.svelte';
  import NumberField from '../components/NumberField.svelte';
  import Select from '../components/Select.svelte';
  import { fieldText, scaleOf, unitOf } from './field-text';
  import KeyFields from './KeyFields.svelte';

  let {
    order = $bindable(),
    promised = $bindable(),
    shop,
  }: { order: Order; promised?: Day; shop: Shop } = $props();
  const tooLight = $derived(
    order.pouredKg && order.pieceKg && order.pouredKg < order.pieceKg
      ? t.sheets.pouredTooLight(order.pouredKg, order.pieceKg)
      : undefined,
  );

  function optionsOf<Value extends string>(
    values: readonly Value[],
  ): { value: Value | undefined; label: string }[] {
    return [{ value: undefined, label: t.app.notGiven }, ...values.map((value) => ({ value, label: value }))];
  }
</script>

{#snippet text(field: 'part' | 'customer' | 'flask' | 'stage', suggestions?: readonly string[])}
  <Field
    label={t.fields[field]}
    text={order[field] ?? ''}
    {suggestions}
    oncommit={(typed) => (order[field] = typed || undefined)}
  />
{/snippet}

{#snippet figure(
  field:
    | 'pouredKg'
    | 'pourC'
    | 'soakC'
    | 'flasksPerPiece'
    | 'mouldsPerDay'
    | 'piecesPerMould'
    | 'scrapPercent'
    | (typeof STEP_HOURS)[number],
  least: number,
  most: number,
  clash?: string,
)}
  <NumberField
    label={t.fields[field]}
    unit={unitOf(field)}
    scale={scaleOf(field)}
    whole={!unitOf(field)}
    placeholder={field === 'scrapPercent' && shop.scrapPercent ? number(shop.scrapPercent, 3) : undefined}
    optional
    value={order[field]}
    {least}
    {most}
    {clash}
    oncommit={(value) => (order[field] = value)}
  />
{/snippet}

<div class="fields">
  <Field label={t.fields.id} text={order.id} oncommit={(id) => (order.id = id)} />
  {@render text('part')}
  {@render text('customer')}
  <KeyFields bind:order {shop} weightNeeded={t.orders.weightNeeded} />
  <Field
    type="date"
    label={t.orders.promised}
    text={promised ?? ''}
    faultOf={(day) => (day === '' || isDay(day) ? undefined : t.app.enterDay)}
    oncommit={(day) => (promised = day || undefined)}
  />
  {@render figure('pouredKg', 0.001, MOST_KG, tooLight)}
  <Select
    label={t.fields.credit}
    value={order.credit}
    options={optionsOf(CREDITS)}
    onchoose={(credit) => (order.credit = credit)}
  />
  {@render text(
    'flask',
    shop.flasks.map(({ type }) => type),
  )}
  {@render figure('flasksPerPiece', 0, 1000)}
  {@render figure('mouldsPerDay', 1, MOST_PIECES)}
  {@render figure('piecesPerMould', 1, MOST_PIECES)}
  <Field
    type="date"
    label={t.fields.earliest}
    text={order.earliest ?? ''}
    faultOf={(day) => (day === '' || isDay(day) ? undefined : t.app.enterDay)}
    oncommit={(day) => (order.earliest = day || undefined)}
  />
  {@render figure('scrapPercent', 0, MOST_SCRAP_PERCENT)}
  {@render figure('pourC', 1, 3000)}
  {@render figure('soakC', 1, 3000)}
  <Field
    label={t.fields.cooling}
    text={fieldText(order, 'cooling')}
    suggestions={COOLING_METHODS.map(t.treat.cooling)}
    oncommit={(typed) => (order.cooling = coolingOf(typed) ?? (typed || undefined))}
  />
  <Select
    label={t.fields.finish}
    value={order.finish}
    options={optionsOf(FINISHES)}
    onchoose={(finish) => (order.finish = finish)}
  />
  <Select
    label={t.fields.pickling}
    value={order.pickling}
    options={[...optionsOf([]), { value: true, label: t.app.yes }, { value: false, label: t.app.no }]}
    onchoose={(pickling) => (order.pickling = pickling)}
  />
  {@render text('stage', [...stagesOf(shop.works), 'done'].map(stageName))}
</div>
<details>
  <summary class="small">{t.orders.stepHours}</summary>
  <div class="fields">
    {#each STEP_HOURS as field (field)}{@render figure(field, 0, MOST_HOURS)}{/each}
  </div>
</details>
