<!-- The choice of one furnace or grinder. -->
<script lang="ts">
  import { jobsAt, stationsOf } from '../../foundry/floor/job';
  import { t } from '../../messages';
  import type { Scenario } from '../../foundry/scenario';
  import { DEPARTMENTS } from '../../foundry/tickets';
  import Empty from '../components/Empty.svelte';
  import GoTo from '../components/GoTo.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { addressOf } from './address';

  let { scenario }: { scenario: Scenario } = $props();
  const groups = $derived(
    DEPARTMENTS.map((department) => ({ department, stations: stationsOf(scenario, department) })).filter(
      ({ stations }) => stations.length > 0,
    ),
  );
</script>

{#if groups.length > 0}<h2>{t.floor.choose}</h2>{/if}
{#each groups as { department, stations } (department)}
  <h3 class="muted">{t.floor.departments[department]}</h3>
  <div class="stations">
    {#each stations as station (station.place)}
      {@const jobs = jobsAt(scenario.issued, station).length}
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
  .stations {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(45%, 200px), 1fr));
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
