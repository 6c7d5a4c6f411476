<!-- A remedy with what it gains. Figures that may be the search's noise are not shown. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { t } from '../../messages';
  import { number } from '../../messages/format';
  import type { Finding, Limits } from '../../plan/questions/limits/answer';
  import { describeRemedies } from '../../plan/questions/limits/explain';
  import { missedIn } from '../../plan/questions/limits/verdict';
  import Meter from '../components/Meter.svelte';

  interface Props {
    limits: Limits;
    finding: Finding;
    /** Missing while the rows still move. */
    ontry?: (finding: Finding, title: string) => void;
  }

  let { limits, finding, ontry }: Props = $props();
  const { base } = $derived(limits);
  const { gain, remedies } = $derived(finding);
  const { title, detail } = $derived(describeRemedies(remedies));
  const figures = $derived(
    gain && [
      [t.compare.figures.lateLines.label, t.limits.fromTo(base.lateLines, gain.lateLines)],
      [t.compare.figures.daysLate.label, t.limits.fromTo(base.daysLate, gain.daysLate)],
      gain.undated === base.undated
        ? [t.limits.sooner, number(gain.shifts.filter(({ days }) => days < 0).length)]
        : [t.compare.figures.undated.label, t.limits.fromTo(base.undated, gain.undated)],
    ],
  );
</script>

<div class="remedy">
  <div class="name">
    <h3>{title}</h3>
    <p class="small muted">{detail}</p>
  </div>
  <div class="gain">
    {#if gain}
      <dl>
        {#each figures as [label, figure] (label)}
          <div>
            <dt class="small muted">{label}</dt>
            <dd>{figure}</dd>
          </div>
        {/each}
      </dl>
      <Meter parts={[{ share: 1 - missedIn(gain) / missedIn(base), colour: 'var(--good)' }]} />
    {:else}
      <p class="muted">{t.limits.noGain}</p>
    {/if}
  </div>
  {#if gain}
    <button
      class="button"
      aria-label={t.limits.tryNamed(title)}
      disabled={!ontry}
      onclick={() => ontry?.(finding, title)}
    >
      <Copy size={16} />{t.limits.tryIt}
    </button>
  {/if}
</div>

<style>
  .remedy {
    display: grid;
    grid-template-columns: 26% minmax(0, 1fr) auto;
    align-items: center;
    gap: 8px 16px;
    padding: 12px 16px;
  }
  .name {
    overflow-wrap: anywhere;
  }
  .gain {
    --meter-height: 10px;
    display: grid;
    gap: 6px;
  }
  dl {
    display: grid;
    grid-template-columns: 1fr 1.3fr 1fr;
    gap: 8px;
  }
  dd {
    font-size: var(--large);
    font-variant-numeric: tabular-nums;
    font-weight: 640;
    white-space: nowrap;
  }
  @media (max-width: 700px) {
    .remedy {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .gain {
      grid-area: 2 / 1 / auto / -1;
    }
  }
</style>
