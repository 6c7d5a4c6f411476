<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import { t } from '../../messages';
  import Meter from '../components/Meter.svelte';

  let { text, spent, onstop }: { text: string; spent: number; onstop: () => void } = $props();
</script>

<div class="row">
  <div class="grow">
    <p class="small muted">{text}</p>
    <div role="progressbar" aria-label={t.planning.searching} aria-valuenow={Math.round(100 * spent)}>
      <Meter parts={[{ share: spent, colour: 'var(--accent)' }]} />
    </div>
  </div>
  <button type="button" class="button" onclick={onstop}><Square size={16} />{t.planning.stop}</button>
</div>

<style>
  p {
    margin-bottom: 6px;
  }
</style>
