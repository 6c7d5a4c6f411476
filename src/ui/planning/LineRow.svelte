<!-- A line of the book with why it is where it is, the remedy, and perhaps a button that applies it. -->
<script lang="ts">
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import type { LineLabel } from '../../planners/label';
  import Grip from './Grip.svelte';
  import type { Hand } from './hand.svelte';
  import LineName from './LineName.svelte';

  interface Props {
    line: LineLabel & { pieces: number; kg: number };
    late?: boolean;
    daysLate?: number;
    why: string;
    remedy?: string;
    action?: { label: string; run: () => void };
    /** Lets the line be placed by hand on that day. */
    placing?: { hand: Hand; day: Day };
  }
  let { line, late, daysLate, why, remedy, action, placing }: Props = $props();
</script>

<div class="line">
  <LineName {line} weightKg={line.kg}>
    {#if daysLate}<span class="badge bad">{t.melt.daysLate(daysLate)}</span>{:else if late}<span
        class="badge bad"
      >
        {t.planning.late}
      </span>{/if}
  </LineName>
  <p class="why small">{why} <span class="muted">{remedy}</span></p>
  <div class="actions">
    {#if action}<button class="button" onclick={action.run}>{action.label}</button>{/if}{#if placing}<Grip
        {...placing}
        casting={line}
      />{/if}
  </div>
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: 37% minmax(0, 1fr) auto;
    align-items: center;
    gap: 2px 14px;
    min-height: 56px;
    padding: 6px 6px 6px 14px;
  }
  .actions {
    display: flex;
  }
  @media (max-width: 600px) {
    .line {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .why {
      grid-area: 2 / 1 / auto / -1;
    }
  }
</style>
