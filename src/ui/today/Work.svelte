<!-- Today's work by department, and the one button that hands it all to the floor. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Send from '@lucide/svelte/icons/send';
  import { DEPARTMENTS } from '../../foundry/tickets';
  import { t } from '../../messages';
  import { namedDay } from '../../messages/format';
  import { withAllIssued } from '../../plan/issue';
  import type { OnePlan } from '../../plan/one-plan';
  import type { SavedScenario } from '../../store/saved';
  import Soon from '../components/Soon.svelte';
  import { planning } from '../shell/planning.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { dayOfWork } from './work';
  import WorkTile from './WorkTile.svelte';

  let { scenario, plan }: { scenario: SavedScenario; plan: OnePlan } = $props();
  const days = $derived(DEPARTMENTS.map((department) => dayOfWork(scenario, plan, department)));
  const states = $derived(new Set(days.map(({ state }) => state)));
  const settled = $derived(!planning.running && !planning.outdated);
  const firstDay = $derived(plan.mould.today);
</script>

<section class="card" aria-labelledby="work">
  <header class="row">
    <div>
      <h2 id="work">{firstDay === plan.today ? t.today.workToday : t.today.workNext}</h2>
      <p class="small muted">{namedDay(firstDay)}</p>
    </div>
    {#if states.has('new') || states.has('changed')}
      <button
        class="button primary"
        disabled={!settled}
        onclick={() => workspace.change({ issued: withAllIssued(scenario, plan) })}
      >
        <Send size={16} />{states.has('changed') ? t.today.issueChanges : t.today.issueAll}
      </button>
    {:else if states.has('issued') || states.has('done')}
      <p class="good issued" role="status"><Check size={18} />{t.today.allIssued}</p>
      <a class="button" href={linkTo('floor')}>{t.app.goTo(t.app.screens.floor)}</a>
    {/if}
  </header>
  <ul>
    {#each days as day (day.department)}<li><Soon><WorkTile {day} {settled} /></Soon></li>{/each}
  </ul>
</section>

<style>
  section {
    overflow: hidden;
  }
  header {
    padding: 10px 12px 10px 14px;
  }
  header div {
    flex: 1 1 160px;
  }
  .issued {
    display: flex;
    align-items: center;
    gap: 6px;
    font-weight: 580;
  }
  ul {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 1fr));
    gap: 1px;
    padding-top: 1px;
    background: var(--rule);
  }
  li {
    display: grid;
    background: var(--surface);
  }
  @media (max-width: 699px) {
    ul {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
</style>
