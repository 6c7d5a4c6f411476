<script lang="ts">
  import type { Sample } from '../../../foundry/mix';
  import { t } from '../../../messages';
  import { clockTime } from '../../../messages/format';
  import { answerOf, figuresOf } from '../../melt/charge/words';

  let { samples }: { samples: readonly Sample[] } = $props();
</script>

{#each samples as sample, index (sample.id)}
  <p class="small">
    <strong>{t.sample.numbered(index + 1)}</strong>
    <span class="muted">{clockTime(sample.at)} · {figuresOf(sample)}</span>
    {answerOf(sample)}
  </p>
{/each}
