<script lang="ts">
  import { t } from '../../foundry/messages';
  import { castingName } from '../../planners/label';
  import type { ReportedLine } from '../../planners/shop/report';

  let { line }: { line: ReportedLine } = $props();
</script>

<span>
  <strong class="clipped">{t.planning.pieces(line.pieces, castingName(line))}</strong>
  <span class="clipped small muted">
    {[line.order, line.alloy, line.customer].filter(Boolean).join(' · ')}
  </span>
</span>

<style>
  span {
    min-width: 0;
  }
</style>
