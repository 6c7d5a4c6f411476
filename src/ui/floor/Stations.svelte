<!-- The choice of one place of work, and recording a whole department's work at once. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { jobsUpTo } from '../../foundry/floor/as-planned';
  import { jobsAt, stationsOf } from '../../foundry/floor/job';
  import { openTickets } from '../../foundry/floor/records';
  import { t } from '../../messages';
  import type { Scenario } from '../../foundry/scenario';
  import { DEPARTMENTS, type Department } from '../../foundry/tickets';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { today } from '../shell/today.svelte';
  import { addressOf, historyOf } from './address';
  import { recordAsPlanned, type Outcome } from './recording';
  import { workspace } from '../shell/workspace.svelte';

  let { scenario }: { scenario: Scenario } = $props();
  const groups = $derived(
    DEPARTMENTS.map((department) => ({ department, stations: stationsOf(scenario, department) })).filter(
      ({ stations }) => stations.length > 0,
    ),
  );
  const open = $derived(openTickets(scenario, today()));
  /** Each holds while its department's latest record is the one that it tells of. */
  let told = $state.raw<Partial<Record<Department, Outcome & { latest?: string }>>>({});
  const latestIn = ({ done }: Scenario, department: Department): string | undefined =>
    done?.findLast((ticket) => ticket.department === department)?.id;

  function recordAll(department: Department): void {
    const outcome = recordAsPlanned(department);
    told = { ...told, [department]: { ...outcome, latest: latestIn(workspace.current!, department) } };
  }
</script>

{#if groups.length > 0}<h2>{t.floor.choose}</h2>{/if}
{#each groups as { department, stations } (department)}
  {@const name = t.floor.departments[department]}
  {@const outcome =
    told[department]?.latest === latestIn(scenario, department) ? told[department] : undefined}
  <div class="row department">
    <h3 class="muted grow">{name}</h3>
    <span role="status" class={outcome?.refused ? 'bad' : 'good'}>{outcome?.text}</span>
    {#if outcome && !outcome.refused}
      <a class="button" href={linkTo('floor', historyOf(department))}>{t.floor.exceptions}</a>
    {:else if jobsUpTo(scenario, department, today()).length > 0}
      <button class="button" aria-label={t.floor.asPlannedIn(name)} onclick={() => recordAll(department)}>
        <Check size={18} />{t.floor.asPlanned}
      </button>
    {/if}
  </div>
  <div class="stations">
    {#each stations as station (station.place)}
      {@const jobs = jobsAt(open, station).length}
      <a class="card padded" href={linkTo('floor', addressOf(station))}>
        <strong class="two-lines">{station.place}</strong>
        <span class={jobs > 0 ? 'open' : 'muted'}>
          {jobs > 0 ? t.floor.open[department](jobs) : t.floor.idle}
        </span>
      </a>
    {/each}
  </div>
{:else}
  <Empty text={t.floor.noStations}>
    <GoTo screen="shop" />
  </Empty>
{/each}

<style>
  h2 {
    font-size: var(--title);
  }
  .department {
    min-height: var(--touch);
    margin-bottom: -4px;
  }
  .stations {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(45%, 165px), 1fr));
    gap: var(--gap);
  }
  a.card {
    display: grid;
    align-content: center;
    min-height: var(--glove);
    border-color: var(--outline);
    color: inherit;
    text-decoration: none;
  }
  strong {
    font-size: var(--title);
    line-height: 1.2;
  }
  .open {
    color: var(--accent);
    font-weight: 600;
  }
</style>
