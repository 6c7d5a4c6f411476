<script lang="ts">
  import { t } from '../../messages';
  import { percent } from '../../messages/format';
  import { stageName } from '../../foundry/shop/works';
  import type { ScheduleView } from '../../planners/schedule/view';
  import Card from '../components/Card.svelte';
  import Bars from './Bars.svelte';

  let { view }: { view: ScheduleView } = $props();
  const { stage, load, machine } = $derived(view.bottleneck);
</script>

<Card title={t.schedule.bottleneck(stageName(stage), load)} hint={t.schedule.busiest(machine)}>
  <Bars
    bars={view.machines.map((each) => ({
      name: each.name,
      parts: [{ share: each.load, colour: each.stage === stage ? 'var(--accent)' : 'var(--outline)' }],
      figure: percent(each.load),
    }))}
  />
</Card>
