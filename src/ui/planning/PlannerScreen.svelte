<!-- The frame of a planner's screen: its buttons, its progress, and what stands in the way of a current plan. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Square from '@lucide/svelte/icons/square';
  import { untrack, type Snippet } from 'svelte';
  import { t } from '../../messages';
  import type { SearchSettings, Settings } from '../../foundry/scenario';
  import type { SavedScenario } from '../../store/saved';
  import IconButton from '../components/IconButton.svelte';
  import Screen from '../components/Screen.svelte';
  import type { PlanPart } from '../shell/planning.svelte';
  import Advanced from './Advanced.svelte';
  import PlanNotices from './PlanNotices.svelte';
  import { changeSettings } from './settings';

  interface Props {
    screen: keyof Settings | 'mould';
    scenario: SavedScenario;
    planning: PlanPart<{ today: string }>;
    /** Those of the screen's own search, which moulding lacks. */
    methods?: readonly string[];
    /** Stands in for the plan while the shop lacks what the planner needs. */
    question?: Snippet;
    /** The choice of what to plan. */
    scope?: Snippet;
    handOut: Snippet;
    children: Snippet;
  }
  let { screen, scenario, planning, methods, question, scope, handOut, children }: Props = $props();
  let advancing = $state(false);
  const plannable = $derived(!question);

  $effect(() => {
    if (plannable) untrack(() => planning.startIfMissing());
  });

  function planWith(part: keyof Settings, settings: SearchSettings): void {
    changeSettings(part, settings);
    void planning.start();
  }
</script>

{#snippet actions()}
  {@render handOut()}
  {#if methods}<IconButton
      outlined
      label={t.planning.advanced}
      icon={SlidersHorizontal}
      onclick={() => (advancing = true)}
    />{/if}
  <button
    class="button plan"
    class:primary={!planning.running}
    onclick={() => (planning.running ? planning.stop() : planning.start())}
  >
    {#if planning.running}
      <Square size={16} />{t.planning.stop}
    {:else}
      <RefreshCw size={16} />{planning.report ? t.planning.planAgain : t.planning.plan}
    {/if}
  </button>
{/snippet}

<Screen
  title={t.app.screens[screen]}
  subject={scenario}
  progress={planning.running ? planning.spent : undefined}
  {scope}
  actions={plannable ? actions : undefined}
>
  {#if question}
    {@render question()}
  {:else}
    <PlanNotices {planning} />
    {@render children()}
  {/if}
</Screen>
{#if advancing && methods && screen !== 'mould'}
  <Advanced
    {methods}
    settings={scenario.settings[screen]}
    onsettings={(settings) => planWith(screen, settings)}
    onclose={() => (advancing = false)}
  />
{/if}

<style>
  /* One width for all three labels, so that nothing moves under the finger. */
  .plan {
    min-width: 132px;
  }
</style>
