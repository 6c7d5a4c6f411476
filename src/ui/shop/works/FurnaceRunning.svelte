<script lang="ts" generics="Furnace extends Serviced & { name: string; capacityKg: number }">
  import { t } from '../../../messages';
  import { inUnit } from '../../../messages/format';
  import { MOST_HOURS, MOST_KW, type Running, type Serviced } from '../../../foundry/shop/works';
  import Card from '../../components/Card.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import { changeMachine } from './change';

  interface Props {
    furnaces: Furnace[];
    typical: (furnace: Furnace) => Running;
    perTonne: string;
    /** Where these furnaces are added. */
    section: string;
  }
  let { furnaces, typical, perTonne, section }: Props = $props();
  const figures: [keyof Running, label: string, unit: string, most: number][] = $derived([
    ['setupHours', t.works.setupHours, t.units.hours, MOST_HOURS],
    ['hoursPerTonne', perTonne, t.units.hours, MOST_HOURS],
    ['kw', t.works.kw, t.units.kw, MOST_KW],
    ['idleKw', t.works.idleKw, t.units.kw, MOST_KW],
    ['fuelPerHour', t.works.fuel, t.units.gasPerHour, MOST_KW],
  ]);
</script>

{#each furnaces as furnace (furnace.name)}
  {@const running = furnace.running ?? typical(furnace)}
  <Card title={t.works.furnace(furnace.name, furnace.capacityKg)} label={furnace.name}>
    <div class="fields">
      {#each figures as [figure, label, unit, most] (figure)}
        <NumberField
          {label}
          {unit}
          scale={figure === 'hoursPerTonne' ? inUnit(1) : 1}
          value={running[figure]}
          least={0}
          {most}
          oncommit={(value) => changeMachine(furnace, { running: { ...running, [figure]: value } })}
        />
      {/each}
      <NumberField
        label={t.tariff.coldStart}
        unit="kWh"
        optional
        value={running.coldStartKwh}
        least={0}
        most={MOST_KW}
        oncommit={(coldStartKwh) => changeMachine(furnace, { running: { ...running, coldStartKwh } })}
      />
    </div>
  </Card>
{/each}
<p class="muted">{t.works.furnacesElsewhere(section)}</p>

<style>
  .fields {
    grid-template-columns: repeat(auto-fit, minmax(102px, 1fr));
    align-items: end;
  }
</style>
