<!-- The melter's way to a heat's charge and its samples. A shop without materials sees nothing of it. -->
<script lang="ts">
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Weight from '@lucide/svelte/icons/weight';
  import type { Ticket } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { chemistryOf } from '../../planners/charge/analyse';
  import { explainNoMix } from '../../planners/charge/explain';
  import { planOf, type SavedScenario } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import MixView from '../melt/charge/MixView.svelte';
  import BounceGuard from './BounceGuard.svelte';
  import { chargeTitle } from './recording';
  import Sampling from './sample/Sampling.svelte';

  interface Props {
    scenario: SavedScenario;
    heat: Ticket;
    family: string;
    capacityKg: number;
  }
  let { scenario, heat, family, capacityKg }: Props = $props();
  let shown = $state<'charge' | 'sample' | 'closed'>();
  const { mix, samples = [] } = $derived(heat);
  const hasLimits = $derived(chemistryOf(scenario.shop, family).length > 0);
  const title = $derived(`${chargeTitle(heat)} · ${family}`);
  const noMix = $derived(
    planOf(scenario)
      ?.melt.days.find(({ day }) => day === heat.day)
      ?.heats.find((one) => one.furnace === heat.place && one.round === heat.turn && one.family === family)
      ?.noMix,
  );
  const onclose = (): void => void (shown = 'closed');
</script>

{#if mix || hasLimits}
  <div class="tools">
    {#if mix || scenario.shop.materials?.length}
      <button class="button" onclick={() => (shown = 'charge')}>
        <Weight size={30} />{t.charging.title}
      </button>
    {/if}
    {#if hasLimits}
      <button class="button" onclick={() => (shown = 'sample')}>
        <FlaskConical size={30} />{t.sample.title}
        {#if samples.length > 0}<span class="badge accent">{samples.length}</span>{/if}
      </button>
    {/if}
  </div>
{/if}

<div style:--dialog-width="980px">
  {#if shown === 'charge'}
    <Dialog title="{title} · {t.charging.inOrder}" {onclose}>
      {#if mix}
        <div class="far stack"><MixView {mix} /></div>
        <p class="muted">{t.charging.totals(mix.cost, scenario.shop.prices.currency, mix.co2Kg)}</p>
      {:else}
        <Notice tone="caution" text={noMix ? explainNoMix(noMix) : t.charging.notIssued} />
      {/if}
      <button type="button" class="button back" onclick={onclose}>{t.sample.toHeat}</button>
    </Dialog>
  {:else if shown === 'closed'}
    <BounceGuard />
  {:else if shown === 'sample'}
    <Dialog {title} {onclose}><Sampling {scenario} {heat} {family} {capacityKg} {onclose} /></Dialog>
  {/if}
</div>

<style>
  .tools {
    display: flex;
    gap: var(--gap);
    padding: 8px 20px;
    border-bottom: 1px solid var(--rule);
  }
  .button {
    flex: 1;
    min-width: 0;
    height: 68px;
    font-size: var(--far-small);
  }
  .back {
    flex: none;
  }
  .badge {
    font-size: var(--large);
  }
  .far {
    font-size: var(--far-small);
  }
  .far > :global(.notice) {
    font-size: var(--large);
  }
</style>
