<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { t } from '../../messages';
  import Meter from '../components/Meter.svelte';
  import { planning } from '../shell/planning.svelte';
  import type { Asking } from './asking.svelte';

  let { text, asking }: { text: string; asking: Pick<Asking<unknown>, 'waiting' | 'spent' | 'stop'> } =
    $props();
  const spent = $derived(asking.waiting ? planning.spent : asking.spent);
</script>

<div class="row">
  <div class="grow">
    <p class="small muted">{asking.waiting ? t.compare.planningFirst : text}</p>
    <div role="progressbar" aria-label={t.planning.searching} aria-valuenow={Math.round(100 * spent)}>
      <Meter parts={[{ share: spent, colour: 'var(--accent)' }]} />
    </div>
  </div>
  <button type="button" class="button" onclick={() => asking.stop()}>
    <Square size={16} />{t.planning.stop}
  </button>
</div>

<style>
  p {
    margin-bottom: 6px;
  }
</style>
