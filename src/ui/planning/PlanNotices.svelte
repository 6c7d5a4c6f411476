<!-- What stands between the user and a current plan: a failure, an outdated plan, or none yet. -->
<script lang="ts" generics="Key extends PlanKey">
  import { t } from '../../messages';
  import type { PlanKey } from '../../store/saved';
  import Empty from '../components/Empty.svelte';
  import Notice from '../components/Notice.svelte';
  import type { Planning } from '../shell/planning.svelte';

  let { planning }: { planning: Planning<Key> } = $props();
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
