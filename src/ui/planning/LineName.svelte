<!-- Pieces of a line by name, over what tells the line from others. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import { kg } from '../../messages/format';
  import { castingName, type LineLabel } from '../../planners/label';

  interface Props {
    line: LineLabel & { pieces: number };
    weightKg?: number;
    /** The due date stands beside it, so the customer takes its place. */
    dated?: boolean;
    /** Badges. */
    children?: Snippet;
  }
  let { line, weightKg, dated, children }: Props = $props();
  const about = $derived(
    dated
      ? [line.order, line.alloy, line.customer].filter(Boolean).join(' · ')
      : t.planning.aboutLine({ ...line, customer: line.alloy }),
  );
</script>

<span class="name">
  <strong class="two-lines">
    {line.pieces > 0 ? t.planning.pieces(line.pieces, castingName(line)) : castingName(line)}
    {#if weightKg}<span>· {kg(weightKg)}</span>{/if}
  </strong>
  <span class="about small muted">{@render children?.()}<span class="two-lines">{about}</span></span>
</span>

<style>
  .name {
    min-width: 0;
  }
  strong span {
    font-weight: 400;
    white-space: nowrap;
  }
  .about {
    display: flex;
    align-items: start;
    gap: 6px;
  }
</style>
