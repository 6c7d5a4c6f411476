<!-- What really became of work that is recorded already. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { reopened } from '../../foundry/floor/correct';
  import { entriesOf } from '../../foundry/floor/job';
  import { limitsOf } from '../../foundry/floor/record';
  import { linesByKey } from '../../foundry/order';
  import type { Scenario } from '../../foundry/scenario';
  import type { DoneTicket } from '../../foundry/tickets';
  import Dialog from '../components/Dialog.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import EntryRow from './EntryRow.svelte';
  import { correct, doneTitle } from './recording';

  let { scenario, ticket, onclose }: { scenario: Scenario; ticket: DoneTicket; onclose: () => void } =
    $props();
  const { before, job, counts: recorded } = untrack(() => reopened(scenario, ticket));
  const [entries, lines] = [entriesOf(job), linesByKey(before.book)];
  let counts = $state.raw(recorded);
  let open = $state(entries.length === 1 ? 0 : undefined);
  const limits = $derived(limitsOf(before, job, counts));
  const save = (): void => void toasts.show({ text: correct(ticket, counts).text });
</script>

<Dialog title={`${doneTitle(ticket)} · ${ticket.place}`} onsubmit={save} {onclose}>
  <ul class="divided">
    {#each entries as entry, index (index)}
      <EntryRow
        {entry}
        {lines}
        elsewhere={entry.ticket !== job[0]}
        count={counts[index]!}
        limit={limits[index]!}
        open={open === index}
        ontoggle={() => (open = open === index ? undefined : index)}
        oncount={(count) => (counts = counts.with(index, count))}
      />
    {/each}
  </ul>
</Dialog>

<style>
  ul {
    --far: var(--title);
    --large: var(--body);
    margin-inline: -20px;
  }
</style>
