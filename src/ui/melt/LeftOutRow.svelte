<script lang="ts">
  import { t } from '../../foundry/messages';
  import { kg } from '../../foundry/messages/format';
  import { explain } from '../../planners/melt/explain';
  import type { LeftOut } from '../../planners/melt/report';
  import { castingName } from './names';
  import { askToPourToday } from './planning';

  /** `brief` leaves the remedy to the button, where there is one. */
  let { line, brief }: { line: LeftOut; brief?: boolean } = $props();
  const { why, remedy } = $derived(explain(line.reason));
  const offered = $derived(line.canPourToday && !line.asked);
</script>

<div class="line">
  <div class="what">
    <strong class="clipped">
      {t.melt.pieces(line.pieces, castingName(line))} <span>· {kg(line.kg)}</span>
    </strong>
    <p class="small muted about">
      {#if line.late && !brief}<span class="badge bad">{t.planning.late}</span>{/if}
      <span class="clipped">{t.planning.aboutLine({ ...line, customer: line.alloy })}</span>
    </p>
  </div>
  <p class="why small">
    {why}
    {#if !brief || !offered}<span class="muted">{remedy}</span>{/if}
  </p>
  {#if offered}<button class="button" onclick={() => askToPourToday([line.line], true)}>
      {t.melt.pourToday}
    </button>{/if}
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.15fr) auto;
    align-items: center;
    gap: 2px 16px;
    min-height: 56px;
    padding: 6px 6px 6px 14px;
  }
  strong span {
    font-weight: 400;
  }
  .about {
    display: flex;
    gap: 6px;
  }
  .line:not(:has(button)) {
    padding-right: 122px;
  }
  @media (max-width: 600px) {
    .line,
    .line:not(:has(button)) {
      grid-template-columns: minmax(0, 1fr) auto;
      padding-right: 6px;
    }
    .why {
      grid-area: 2 / 1 / auto / -1;
    }
  }
</style>
