<script lang="ts">
  import { untrack } from 'svelte';
  import { chargeOf, entriesOf, type Job } from '../../foundry/floor/job';
  import { limitsOf, type Count } from '../../foundry/floor/record';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import { kg } from '../../messages/format';
  import type { Line } from '../../foundry/order';
  import { isList } from '../../foundry/tickets';
  import type { SavedScenario } from '../../store/saved';
  import BeforeHeat from './BeforeHeat.svelte';
  import Charge from './Charge.svelte';
  import EntryRow from './EntryRow.svelte';
  import HeatTools from './HeatTools.svelte';
  import JobDay from './JobDay.svelte';
  import { chargeTitle } from './recording';

  interface Props {
    scenario: SavedScenario;
    job: Job;
    lines: ReadonlyMap<string, Line>;
    counts: Count[];
    oncount: (entry: number, count: Count) => void;
  }
  let { scenario, job, lines, counts, oncount }: Props = $props();
  const ticket = $derived(job[0]);
  const entries = $derived(entriesOf(job));
  const limits = $derived(limitsOf(scenario, job, counts));
  const charge = $derived(chargeOf(ticket, lines, scenario.shop));
  const isCharge = $derived(!isList(ticket.department));
  /** The entry whose steppers show. */
  let open = $state(untrack(() => (entries.length === 1 ? 0 : undefined)));
</script>

<section class="card" aria-label={t.floor.now}>
  <header>
    <div class="row">
      <h2 class="grow clipped">{isCharge ? chargeTitle(ticket) : ticket.place}</h2>
      <strong class="weight figure">{kg(sum(ticket.items, (item) => item.kg))}</strong>
    </div>
    {#if isCharge}
      <p class="row about">
        <span class="muted">{ticket.place}</span>
        <Charge department={ticket.department} {charge} />
        {#if ticket.setpointC !== undefined}<strong>{t.floor.setpoint(ticket.setpointC)}</strong>{/if}
      </p>
    {/if}
    <JobDay {ticket} />
    {#if job.length > 1}<p class="together">
        {t.floor.together(job.slice(1).map(({ place }) => place))}
      </p>{/if}
  </header>
  {#if ticket.department === 'melt'}
    <BeforeHeat {scenario} {job} {lines} />
    {#if charge}<HeatTools {scenario} heat={ticket} family={charge.of} capacityKg={charge.capacityKg} />{/if}
  {/if}
  <ul class="divided">
    {#each entries as entry, index (index)}
      <EntryRow
        {entry}
        {lines}
        elsewhere={entry.ticket !== ticket}
        count={counts[index]!}
        limit={limits[index]!}
        open={open === index}
        ontoggle={() => (open = open === index ? undefined : index)}
        oncount={(count) => oncount(index, count)}
      />
    {/each}
  </ul>
</section>

<style>
  section {
    --swatch: 0.8em;
    --start-size: var(--far-small);
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  header {
    padding: 10px 20px 12px;
    border-bottom: 1px solid var(--rule);
  }
  h2,
  .weight {
    font-size: var(--far-title);
    font-weight: 700;
    line-height: 1.2;
  }
  h2 {
    flex-basis: 3em;
  }
  .about {
    gap: 0 20px;
    font-size: var(--far-small);
    font-weight: 580;
  }
  .together {
    color: var(--accent);
    font-size: var(--large);
    font-weight: 600;
  }
  /* A shadow at the foot shows while there are more lines below. */
  ul {
    overflow-y: auto;
    background:
      linear-gradient(transparent, var(--surface) 50%) bottom / 100% 48px no-repeat local,
      linear-gradient(transparent, var(--rule)) bottom / 100% 24px no-repeat scroll;
  }
</style>
