<script lang="ts" generics="Key extends PlanKey">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Square from '@lucide/svelte/icons/square';
  import { t } from '../../foundry/messages';
  import type { SearchSettings } from '../../foundry/scenario';
  import type { PlanKey } from '../../store/saved';
  import type { Planning } from '../shell/planning.svelte';
  import Advanced from './Advanced.svelte';

  interface Props {
    planning: Planning<Key>;
    methods: readonly string[];
    settings: SearchSettings;
    onsettings: (settings: SearchSettings) => void;
  }
  let { planning, ...advanced }: Props = $props();
  let advancing = $state(false);
</script>

<button
  class="button icon"
  aria-label={t.planning.advanced}
  title={t.planning.advanced}
  onclick={() => (advancing = true)}
>
  <SlidersHorizontal size={18} />
</button>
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
{#if advancing}<Advanced {...advanced} onclose={() => (advancing = false)} />{/if}

<style>
  /* One width for all three labels, so that nothing moves under the finger. */
  .plan {
    min-width: 132px;
  }
</style>
