<!-- The foot of a heat's card: its charge, or why there is none. -->
<script lang="ts">
  import { t } from '../../../messages';
  import type { ReportedHeat } from '../../../planners/melt/report';
  import { workspace } from '../../shell/workspace.svelte';
  import Notice from '../../components/Notice.svelte';
  import MixView from './MixView.svelte';
  import { explainNoMix } from '../../../planners/charge/explain';

  let { heat }: { heat: ReportedHeat } = $props();
  const { mix, noMix } = $derived(heat);
  let open = $state(false);
</script>

{#if mix}
  <details bind:open>
    <summary>
      {t.charging.title}
      <span class="muted">
        · {t.charging.totals(mix.cost, workspace.current!.shop.prices.currency, mix.co2Kg)}
      </span>
      {#if mix.typical}<span class="badge caution">{t.charging.typicalBrief}</span>{/if}
    </summary>
    {#if open}<div class="stack"><MixView {mix} /></div>{/if}
  </details>
{:else if noMix}
  <div class="none"><Notice tone="caution" text={explainNoMix(noMix)} /></div>
{/if}

<style>
  details,
  .none {
    margin: 6px 10px 0 0;
    font-size: 0.875rem;
  }
  details {
    border-top: 1px solid var(--rule);
  }
  summary {
    min-height: var(--touch);
  }
  .muted {
    font-weight: 450;
  }
</style>
