<!-- Asks what a price file leaves open, and shows what it then gives. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { isRefusal } from '../../../foundry/refusal';
  import { momentAt, type Series } from '../../../foundry/shop/series';
  import { t } from '../../../messages';
  import { fullDay, number } from '../../../messages/format';
  import { figuresOf, seriesOf } from '../../../sheets/prices/series';
  import type { PriceColumn, PriceTable } from '../../../sheets/prices/table';
  import { foreignCurrency, SERIES_UNITS, unitIn, type SeriesUnit } from '../../../sheets/prices/units';
  import type { DateOrder } from '../../../sheets/reading';
  import { theOnly } from '../../../sheets/values/convention';
  import Dialog from '../../components/Dialog.svelte';
  import Notice from '../../components/Notice.svelte';
  import Select from '../../components/Select.svelte';
  import { workspace } from '../../shell/workspace.svelte';
  import { powerWith } from './change';
  import { coverageOf } from './coverage';

  interface Props {
    name: string;
    table: PriceTable;
    currency: string;
    onclose: () => void;
  }
  let { name, table, currency, onclose }: Props = $props();
  const words = $derived(t.tariff.sheet);
  const { columns, stamps, zone } = untrack(() => table);
  const orders = Object.keys(stamps) as DateOrder[];
  const units = Object.keys(SERIES_UNITS) as SeriesUnit[];
  const deviceZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = [...new Set(['UTC', deviceZone, ...Intl.supportedValuesOf('timeZone')])].map((value) => ({
    value,
    label: value.replaceAll('_', ' '),
  }));
  const SHOP_CLOCK = 'shop';

  let column = $state.raw<PriceColumn | undefined>(theOnly(columns));
  let unit = $derived(column && unitIn(column.name));
  let order = $state(theOnly(orders));
  let fileZone = $state(zone);
  let shopZone = $state(deviceZone);

  const result = $derived.by((): { series?: Series; fault?: string } => {
    if (!column || !unit || !order || !fileZone) return {};
    const answers = {
      column,
      unit,
      order,
      shopZone,
      fileZone: fileZone === SHOP_CLOCK ? shopZone : fileZone,
    };
    try {
      return { series: seriesOf(table, answers, columns.length > 1 ? `${name}, ${column.name}` : name) };
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return { fault: error.message };
    }
  });
  const foreign = $derived(column && foreignCurrency(column.name, currency));

  const asking = <Value,>(
    options: { value: Value; label: string }[],
  ): { value: Value | undefined; label: string }[] => [{ value: undefined, label: t.app.choose }, ...options];

  function save(): void {
    const change = powerWith({ [SERIES_UNITS[unit!].of]: result.series });
    workspace.changeWithUndo({ shop: { ...workspace.current!.shop, ...change } }, words.taken(name));
  }
</script>

<Dialog title={name} submitLabel={words.use} onsubmit={result.series && save} {onclose}>
  {#if columns.length > 1}
    <Select
      label={words.whichColumn}
      value={column}
      options={asking(columns.map((value) => ({ value, label: value.name })))}
      onchoose={(chosen) => (column = chosen)}
    />
  {/if}
  {#if column}
    {@const { count, mean, least, most } = figuresOf(column)}
    <p>{words.figures(count, number(mean, 2), number(least, 2), number(most, 2))}</p>
    <Select
      label={words.whichUnit}
      value={unit}
      options={asking(units.map((value) => ({ value, label: words.units(currency)[value] })))}
      onchoose={(chosen) => (unit = chosen)}
    />
  {/if}
  {#if orders.length > 1}
    <Select
      label={words.whichDay}
      value={order}
      options={asking(
        orders.map((value) => ({ value, label: fullDay(momentAt(stamps[value]![0]!.minute).slice(0, 10)) })),
      )}
      onchoose={(chosen) => (order = chosen)}
    />
  {/if}
  {#if !zone}
    <Select
      label={words.whichZone}
      value={fileZone}
      options={asking([{ value: SHOP_CLOCK, label: words.shopClock }, ...zones])}
      onchoose={(chosen) => (fileZone = chosen)}
    />
  {/if}
  {#if fileZone && fileZone !== SHOP_CLOCK}
    <Select
      label={words.shopZone}
      value={shopZone}
      options={zones}
      onchoose={(chosen) => (shopZone = chosen)}
    />
  {/if}
  {#if foreign}<Notice tone="caution" text={words.foreign(foreign, currency)} />{/if}
  {#if result.fault}<Notice tone="bad" text={result.fault} />{/if}
  {#if result.series}<Notice text={coverageOf(result.series)} />{/if}
</Dialog>
