<!-- What stands between the user and a current plan: a failure, an outdated plan, or none yet. -->
<script lang="ts">
  import { t } from '../../messages';
  import { madeOn } from '../../planners/by-hand/report';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import type { PlanPart } from '../shell/planning.svelte';

  let { planning }: { planning: PlanPart<{ today: string; made?: string }> } = $props();
</script>

{#if planning.error}
  <Notice tone="bad" text={planning.error} />
{:else if planning.outdated}
  <Notice
    tone="caution"
    text={planning.outdated === 'old' ? t.planning.old(madeOn(planning.report!)) : t.planning.changed}
  >
    <button class="button" onclick={() => planning.start()}>{t.planning.update}</button>
  </Notice>
{:else if !planning.report}
  <Empty text={planning.running ? t.planning.searching : t.planning.none} />
{:else if planning.report.made}
  <Notice text={t.planning.dayOff(planning.report.today)} />
{/if}
