<!-- Where the orders go: into the open scenario's book, or into a new scenario. -->
<script lang="ts">
  import { updateBook, USUAL_KEEPING } from '../../foundry/book/update';
  import { t } from '../../messages';
  import { routeFinder } from '../../foundry/book/route';
  import type { Reading } from '../../sheets/reading';
  import Segments from '../components/Segments.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import BookChanges from './BookChanges.svelte';
  import { incoming } from './incoming.svelte';
  import NewScenario from './NewScenario.svelte';

  let { name, reading, onfinish }: { name: string; reading: Reading; onfinish: (screen: string) => void } =
    $props();
  const DESTINATIONS = ['update', 'new'] as const;
  let chosen = $state<(typeof DESTINATIONS)[number]>();

  let keep = $state.raw(USUAL_KEEPING);

  const book = $derived(workspace.current?.book);
  const update = $derived(book && updateBook(book, reading, routeFinder(workspace.current!.shop), keep));
  const sharesLines = $derived(!!update && update.unchanged + update.changed.length > 0);
  const askedFromBook = $derived(
    (incoming.from === 'orders' || book?.length === 0) && !workspace.current?.demo,
  );
  const destination = $derived(chosen ?? (sharesLines || askedFromBook ? 'update' : 'new'));
</script>

{#if update}
  <Segments
    label={t.importing.destination}
    value={destination}
    options={DESTINATIONS}
    nameOf={(option) =>
      option === 'new' ? t.importing.newScenario : t.importing.updateScenario(workspace.current!.name)}
    onchoose={(option) => (chosen = option)}
  />
{/if}
{#if update && destination === 'update'}
  <BookChanges {update} bind:keep {onfinish} />
{:else}
  <NewScenario {name} orders={reading.orders} {onfinish} />
{/if}
