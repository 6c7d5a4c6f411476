<!-- Where the orders go: into the open scenario's book, or into a new scenario. -->
<script lang="ts">
  import { bookingOf } from '../../foundry/book/booking';
  import type { BookingMoment } from '../../foundry/shop';
  import { today } from '../shell/today.svelte';
  import { updateBook, type Keeping } from '../../foundry/book/update';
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

  let answer = $state<BookingMoment>();
  let said = $state.raw<Partial<Keeping>>({});
  const booksOffAt = $derived(answer ?? workspace.current?.shop.booksOffAt);
  // What an ERP books off on delivery is no longer under way.
  const keep = $derived({ underWay: booksOffAt !== 'delivery', lacking: false, ...said });

  const book = $derived(workspace.current?.book);
  const update = $derived.by(() => {
    if (!workspace.current) return undefined;
    const { book, shop, done } = workspace.current;
    const booking = bookingOf({ shop: { ...shop, booksOffAt }, done }, today());
    return updateBook(book, reading, routeFinder(shop), keep, booking);
  });
  const sharesLines = $derived(
    !!update && update.unchanged + update.changed.length + update.twins.length > 0,
  );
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
  <BookChanges
    {update}
    {keep}
    {booksOffAt}
    onsay={(more) => (said = { ...said, ...more })}
    onbooking={(moment) => (answer = moment)}
    {onfinish}
  />
{:else}
  <NewScenario {name} orders={reading.orders} {onfinish} />
{/if}
