<!-- Checks a backup, and asks what to do with each of its scenarios. -->
<script lang="ts">
  import { dayOf } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { Refusal } from '../../foundry/refusal';
  import { MOST_BACKUP_BYTES, parseBackup, type ReadBackup } from '../../store/backup';
  import { Unreadable } from '../../store/database';
  import { arrivalOf, restored, type Arrival, type Way } from '../../store/restore';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { go } from '../shell/route.svelte';
  import { messageOf, toasts } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import ArrivalChoice from './ArrivalChoice.svelte';
  import { safety } from './safety.svelte';

  let read = $state.raw<{ backup: ReadBackup; arrivals: Arrival[] }>();
  let fault = $state<string>();
  let ways = $state<Way[]>([]);
  const hasChoice = $derived(!!read?.arrivals.some((arrival) => arrival.ways.length > 1));

  async function check(file: File): Promise<void> {
    if (file.size > MOST_BACKUP_BYTES)
      throw new Refusal(t.backup.faults.tooLarge(Math.ceil(file.size / 1e6), MOST_BACKUP_BYTES / 1e6));
    const backup = parseBackup(await file.text());
    const arrivals: Arrival[] = [];
    for (const theirs of backup.scenarios)
      // Where there is no storage at all, the scenario can still be opened.
      arrivals.push(
        arrivalOf(
          theirs,
          await workspace
            .read(theirs.id)
            .catch((error) => (error instanceof Unreadable ? error.state : undefined)),
        ),
      );
    ways = arrivals.map((arrival) => arrival.ways[0]!);
    read = { backup, arrivals };
  }
  check(safety.restoring!).catch((error) => (fault = messageOf(error)));

  function restore(): void {
    const { backup, arrivals } = read!;
    // The first of the file is the one that is open in the end.
    for (const [index, asChecked] of [...arrivals.entries()].reverse()) {
      // A search, or another tab, may have changed ours since.
      const arrival =
        typeof asChecked.ours === 'object'
          ? arrivalOf(asChecked.theirs, workspace.latest(asChecked.theirs.id))
          : asChecked;
      const way = ways[index]!;
      if (way === 'copy') workspace.addCopyOf(arrival.theirs);
      else if (way !== 'skip' && arrival.ways.length > 1)
        workspace.put(restored(arrival, arrival.ours ? way : 'add')!);
    }
    workspace.addMappings(backup.mappings);
    const count = ways.filter((way) => way !== 'skip').length;
    if (count === 0) return;
    toasts.show({ text: t.backup.restored(count) });
    if (arrivals.length === 1)
      go(ways[0] === 'merge' ? 'floor' : 'today', ...(ways[0] === 'merge' ? ['history'] : []));
  }
</script>

<Dialog
  title={t.backup.restore}
  submitLabel={t.backup.apply}
  onsubmit={hasChoice ? restore : undefined}
  onclose={() => (safety.restoring = undefined)}
>
  {#if fault}
    <Notice tone="bad" text={fault} />
  {:else if read}
    <p class="muted">
      {t.backup.from(dayOf(new Date(read.backup.madeAt)))}
      {hasChoice ? t.backup.notYet : ''}
    </p>
    {#each read.backup.faults as text, index (index)}<Notice tone="bad" {text} />{/each}
    {#each read.arrivals as arrival, index (index)}<ArrivalChoice {arrival} bind:way={ways[index]!} />{/each}
  {:else}
    <p class="muted" role="status">{t.backup.reading}</p>
  {/if}
</Dialog>
