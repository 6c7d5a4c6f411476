<!-- A remedy with what it gains. Figures that may be the search's noise are not shown. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { t } from '../../messages';
  import type { Finding, Limits } from '../../plan/questions/limits/answer';
  import { describeRemedies, describeVerdict } from '../../plan/questions/limits/explain';
  import type { Remedy } from '../../plan/questions/limits/remedies';
  import { isGain } from '../../plan/questions/limits/verdict';
  import Meter from '../components/Meter.svelte';

  interface Props {
    limits: Limits;
    finding: Finding;
    /** Missing while the rows still move. */
    ontry?: (remedies: Remedy[], title: string) => void;
  }
  /** Plans of one value fill their heats differently by about this share. */
  const KG_NOISE = 0.005;

  let { limits, finding, ontry }: Props = $props();
  const { base } = $derived(limits);
  const { outcome, remedies, verdict } = $derived(finding);
  const { title, detail } = $derived(describeRemedies(remedies));
  const gain = $derived(outcome.value - base.value);
  const moreKg = $derived(outcome.kg - base.kg);
  const greatestGain = $derived(limits.findings[0]!.outcome.value - base.value);
  const figures = $derived([
    [t.melt.totals.value, base.value > 0 ? t.limits.valueGain(gain / base.value) : t.limits.firstValue],
    [
      t.melt.totals.kg,
      Math.abs(moreKg) > KG_NOISE * base.kg ? t.limits.kgGain(moreKg) : t.limits.aboutTheSame,
    ],
    [t.melt.totals.lateLines, t.limits.lateChange(outcome.lateLines - base.lateLines)],
  ]);
</script>

<div class="remedy">
  <div class="name">
    <h3>{title}</h3>
    <p class="small muted">{detail}</p>
  </div>
  <div class="gain">
    {#if isGain(verdict)}
      <dl>
        {#each figures as [label, figure] (label)}
          <div>
            <dt class="small muted">{label}</dt>
            <dd>{figure}</dd>
          </div>
        {/each}
      </dl>
      <Meter parts={[{ share: gain > 0 ? gain / greatestGain : 0, colour: 'var(--good)' }]} />
    {/if}
    <p class="small muted">{describeVerdict(limits, finding)}</p>
  </div>
  {#if isGain(verdict)}
    <button
      class="button"
      aria-label={t.limits.tryNamed(title)}
      disabled={!ontry}
      onclick={() => ontry?.(remedies, title)}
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
    grid-template-columns: 1fr 1.1fr 0.8fr;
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
