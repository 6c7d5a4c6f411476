<!-- What stands between the user and a current plan: a failure, an outdated plan, or none yet. -->
<script lang="ts">
  import { t } from '../../messages';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import type { PlanPart } from '../shell/planning.svelte';

  let { planning }: { planning: PlanPart<{ today: string }> } = $props();
</script>

{#if planning.error}
  <Notice tone="bad" text={planning.error} />
{:else if planning.outdated}
  <Notice
    tone="caution"
    text={planning.outdated === 'old' ? t.planning.old(planning.report!.today) : t.planning.changed}
  >
    <button class="button" onclick={() => planning.start()}>{t.planning.update}</button>
  </Notice>
{:else if !planning.report}
  <Empty text={planning.running ? t.planning.searching : t.planning.none} />
{/if}
