<!-- A line with its dates, and what there is to say of them. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import { castingName, type LineLabel } from '../../planners/label';

  interface Props {
    line: LineLabel;
    badge?: { text: string; tone: 'bad' | 'good' };
    dates?: string;
    estimate?: boolean;
    why: string;
    remedy?: string;
    /** A button that applies the remedy. */
    children?: Snippet;
  }
  let { line, badge, dates, estimate, why, remedy, children }: Props = $props();
</script>

<div class="line">
  <div>
    <strong class="two-lines">{castingName(line)}</strong>
    <span class="two-lines small muted">
      {[line.order, line.customer ?? line.alloy].filter(Boolean).join(' · ')}
    </span>
  </div>
  <div>
    {#if badge}
      <p class="row dates small">
        <span class="badge {badge.tone}">{badge.text}</span>
        {dates}
        {#if estimate}<span class="badge">{t.today.estimate}</span>{/if}
      </p>
    {/if}
    <p class="small">{why} <span class="muted">{remedy}</span></p>
  </div>
  {@render children?.()}
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: 28% minmax(0, 1fr) auto;
    align-items: start;
    gap: 4px 14px;
    padding: 10px 12px 10px 14px;
    overflow-wrap: anywhere;
  }
  .dates {
    gap: 2px 8px;
    margin-bottom: 3px;
    font-weight: 580;
  }
  @media (max-width: 600px) {
    .line {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
