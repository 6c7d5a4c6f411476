<script lang="ts">
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { mass, percent } from '../../messages/format';
  import { stageName } from '../../foundry/shop/works';
  import { carbonByLine, carbonByStage } from '../../planners/schedule/carbon';
  import type { ScheduleView } from '../../planners/schedule/view';
  import Card from '../components/Card.svelte';
  import Key from '../components/Key.svelte';
  import LineList from '../planning/LineList.svelte';
  import LineName from '../planning/LineName.svelte';
  import Bars from './Bars.svelte';

  let { view }: { view: ScheduleView } = $props();
  const [WORKING, IDLE] = ['var(--accent)', 'var(--outline)'];
  const material = $derived(view.report.materialCarbon);
  const energy = $derived(view.schedule.carbon - material);
  const stages = $derived(carbonByStage(view));
  const most = $derived(greatest(stages, ({ working, idle }) => working + idle) || 1);
</script>

<Card title={t.schedule.carbonTotal(view.schedule.carbon)} hint={t.schedule.carbonParts(energy, material)}>
  <div class="row">
    <h3>{t.schedule.byStage}</h3>
    <Key
      entries={[
        { name: t.schedule.working, colour: WORKING },
        { name: t.schedule.idle, colour: IDLE },
      ]}
    />
  </div>
  <Bars
    bars={stages.map(({ stage, working, idle }) => ({
      name: stageName(stage),
      parts: [
        { share: working / most, colour: WORKING },
        { share: idle / most, colour: IDLE },
      ],
      figure: mass(working + idle),
      note: percent((working + idle) / (energy || 1)),
    }))}
  />
</Card>

<LineList
  title={t.schedule.byOrder}
  hint={t.schedule.byOrderHint}
  lines={carbonByLine(view).sort((a, b) => b.energyCarbon - a.energyCarbon)}
>
  {#snippet row(line)}
    <div class="line">
      <LineName {line} />
      <span class="figure">
        <span class="clipped small muted">{t.schedule.energy}</span>{mass(line.energyCarbon)}
      </span>
      <span class="figure">
        <span class="clipped small muted">{t.schedule.material}</span>{mass(line.materialCarbon)}
      </span>
    </div>
  {/snippet}
</LineList>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 90px 90px;
    align-items: center;
    padding: 6px 14px;
  }
  h3 {
    margin-right: auto;
  }
</style>
