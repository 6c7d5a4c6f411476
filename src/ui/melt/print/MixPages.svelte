<!-- A heat's charge on a sheet of its own, which goes to the scales, with room to write two samples in. -->
<script lang="ts">
  import type { Day } from '../../../foundry/calendar';
  import { sum } from '../../../foundry/lists';
  import type { Mix, MixItem } from '../../../foundry/mix';
  import { limitName } from '../../../foundry/shop/materials';
  import { t } from '../../../messages';
  import { kg, kgFigure, namedDay, weightUnit } from '../../../messages/format';
  import type { ReportedHeat } from '../../../planners/melt/report';
  import type { Origin } from '../../../sheets/export/plan';
  import TickList, { type TickColumn } from '../../export/TickList.svelte';
  import { cautionsOf, rangeOf, share, unitsOf } from '../charge/words';

  interface Props {
    heat: ReportedHeat;
    mix: Mix;
    currency: string;
    day: Day;
    origin: Origin;
    made: Day;
  }
  let { heat, mix, currency, day, origin, made }: Props = $props();
  const words = t.charging;
  const columns: TickColumn<MixItem>[] = [
    { name: words.material, strong: true, text: ({ material }) => material },
    { name: words.units, width: 34, figure: true, text: unitsOf },
    {
      name: t.exporting.withUnit(words.weight, weightUnit()),
      width: 28,
      figure: true,
      strong: true,
      text: (item) => kgFigure(item.kg),
    },
    { name: words.weighed, width: 28 },
  ];
</script>

<TickList
  {origin}
  {made}
  title="{t.melt.heat(heat.number)} · {heat.furnace}"
  figure={kg(sum(mix.items, (item) => item.kg))}
  subtitle={heat.family}
  aside={words.totals(mix.cost, currency, mix.co2Kg)}
  about="{namedDay(day)} · {words.inOrder}"
  warnings={[...(heat.wash ? [t.melt.washFirst(heat.wash)] : []), ...cautionsOf(mix)]}
  rows={mix.items}
  {columns}
  largest="medium"
  footRows={Math.ceil(0.6 * mix.expected.length) + 1}
  blanks={[t.exporting.signature]}
>
  {#snippet foot()}
    <table>
      <thead>
        <tr>
          <th>{words.limit}</th>
          {#each [words.limits, words.expected, t.sample.numbered(1), t.sample.numbered(2)] as name (name)}
            <th class="figure" style:width="28mm">{name}</th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#each mix.expected as reading, index (index)}
          <tr>
            <td>{limitName(reading)}</td>
            <td class="figure">{rangeOf(reading)}</td>
            <td class="figure"><strong>{share(reading.value)}</strong></td>
            <td class="blank"></td>
            <td class="blank"></td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}
</TickList>

<style>
  table {
    margin-top: 2mm;
  }
  td {
    height: 5.5mm;
    font-size: 10pt;
  }
</style>
