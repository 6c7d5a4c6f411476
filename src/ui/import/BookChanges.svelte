<!-- What a later export would do to the book, before it does. -->
<script lang="ts">
  import type { BookUpdate, ChangedLine, Keeping } from '../../foundry/book/update';
  import { number } from '../../messages/format';
  import { withFamiliesFor } from '../../foundry/shop/families';
  import type { BookingMoment } from '../../foundry/shop';
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { Line } from '../../foundry/order';
  import { madeOf, piecesOf } from '../../foundry/book/progress';
  import { routeFinder } from '../../foundry/book/route';
  import { labelOf } from '../../planners/label';
  import Card from '../components/Card.svelte';
  import Notice from '../components/Notice.svelte';
  import Paged from '../components/Paged.svelte';
  import Tick from '../components/Tick.svelte';
  import { fieldText } from '../orders/field-text';
  import { hasRecords, whereabouts } from '../orders/whereabouts';
  import LineName from '../planning/LineName.svelte';
  import { planning } from '../shell/planning.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { incoming } from './incoming.svelte';
  import UpdateQuestions from './UpdateQuestions.svelte';

  interface Props {
    update: BookUpdate;
    keep: Keeping;
    booksOffAt?: BookingMoment;
    onsay: (said: Partial<Keeping>) => void;
    onbooking: (moment: BookingMoment) => void;
    onfinish: (screen: string) => void;
  }
  let { update, keep, booksOffAt, onsay, onbooking, onfinish }: Props = $props();

  const book = $derived(update.book);
  const oldShop = $derived(workspace.current!.shop);
  const shop = $derived(
    withFamiliesFor(
      booksOffAt === oldShop.booksOffAt ? oldShop : { ...oldShop, booksOffAt },
      book.map(({ order }) => order.alloy),
    ),
  );
  const newFamilies = $derived(shop.families.slice(oldShop.families.length).map(({ name }) => name));
  const routeOf = $derived(routeFinder(shop));
  const gone = $derived(update.gone.length);
  const counted = $derived(update.added.length + update.changed.length + gone > 0);
  const oldLines = $derived(new Set(workspace.current!.book));
  const same = $derived(!counted && book.every((line) => oldLines.has(line)));
  const uncounted = $derived(sum(update.uncounted, ({ pieces }) => pieces));
  const spare = $derived(sum(update.changed, ({ line }) => Math.max(0, madeOf(line) - piecesOf(line))));
  const unpoured = $derived(
    sum(update.unpoured, ({ line, pieces }) => (keep.poured?.[line.key] ? 0 : pieces)),
  );
  const asking = $derived(
    (!booksOffAt && update.fallen.length > 0) ||
      update.twins.some(({ typed }) => keep.same?.[typed.key] === undefined),
  );
  const headline = $derived(
    counted
      ? t.importing.changes(update.added.length, update.changed.length, gone)
      : t.importing.onlyUnderWay,
  );

  function changeText({ line, before, after, fields, overruled }: ChangedLine): string {
    const describe = (field: (typeof fields)[number]): string =>
      t.importing.change(
        t.fields[field],
        fieldText(before, field),
        fieldText(after, field),
        overruled.includes(field) ? fieldText(line.order, field) : undefined,
      );
    return fields.map(describe).join(' · ');
  }

  const byKey = <Row extends { line: Line }>(rows: Row[]): Map<string, Row> =>
    new Map(rows.map((row) => [row.line.key, row]));
  const changes = $derived(byKey(update.changed));
  const pours = $derived(byKey(update.toPour));
  const doubts = $derived(byKey(update.unpoured));
  /** Falls that were taken for deliveries, which only the user can tell from cuts. */
  const deliveries = $derived(
    byKey(
      update.fallen.filter(
        ({ line, booked }) => booksOffAt === 'delivery' && (booked > 0 || keep.cut?.[line.key]),
      ),
    ),
  );
  const added = $derived(new Set(update.added));
  const left = $derived(new Set(update.gone));

  /** A line stands in the first list that has it. */
  const lists = $derived.by(() => {
    const linesOf = (rows: Iterable<{ line: Line }>): Line[] => [...rows].map(({ line }) => line);
    const all = [
      ['toPour', linesOf([...update.unpoured, ...deliveries.values(), ...update.toPour])],
      ['uncounted', linesOf(update.uncounted)],
      ['changed', linesOf(update.changed)],
      ['added', update.added],
      ['gone', keep.lacking ? [...update.gone, ...update.lacking] : update.gone],
    ] as const;
    const rows = all.flatMap(([kind, lines]) => lines.map((line) => ({ kind, line })));
    const first = byKey(rows.toReversed());
    return all.map(([kind]) => ({
      kind,
      rows: rows.filter((row) => row.kind === kind && first.get(row.line.key) === row),
    }));
  });

  /** Whoever came from the orders may have more to change before a plan is of use. */
  const next = incoming.from === 'orders' ? 'orders' : 'today';

  function apply(): void {
    // A file that changes nothing must not outdate the plan.
    if (!same) {
      workspace.changeWithUndo(
        { book, shop, importedOn: today() },
        counted
          ? t.importing.updated(update.added.length, update.changed.length, gone)
          : t.importing.updatedUnderWay,
      );
      if (next === 'today') void planning.catchUp();
    }
    onfinish(next);
  }
</script>

{#snippet lineRow({ line }: { line: Line })}
  {@const { key } = line}
  {@const [change, pour, doubt] = [changes.get(key), pours.get(key), doubts.get(key)]}
  <div class="line">
    <LineName line={{ ...labelOf(line), pieces: line.order.quantity }} />
    <div>
      <p class="small">
        {#if pour}<strong>{t.importing.toPour(pour.before, pour.after)}</strong>{/if}
        {#if pour && added.has(line)}{t.importing.lists.added}{/if}
        {#if pour && (left.has(line) || line.unlisted)}{t.importing.lists.gone}{/if}
        {#if change}{changeText(change)}{/if}
        {#if hasRecords(line) && !left.has(line)}<span class="badge good">
            {whereabouts(line, routeOf(line.order))}
          </span>{/if}
        {#if line.pourToday}<span class="badge accent">{t.melt.pourToday}</span>{/if}
      </p>
      {#if doubt}{@render lineTick('poured', key, t.importing.pouredUnrecorded(doubt.pieces))}{/if}
      {#if deliveries.has(key)}{@render lineTick('cut', key, t.importing.cutNotDelivered)}{/if}
    </div>
  </div>
{/snippet}

{#snippet lineTick(what: 'poured' | 'cut', key: string, label: string)}
  <div class="small">
    <Tick
      {label}
      checked={!!keep[what]?.[key]}
      onchange={(yes) => onsay({ [what]: { ...keep[what], [key]: yes } })}
    />
  </div>
{/snippet}

{#snippet tick(what: 'underWay' | 'lacking', label: string)}
  <div class="keeping">
    <Tick {label} checked={keep[what]} onchange={(kept) => onsay({ [what]: kept })} />
  </div>
{/snippet}

<UpdateQuestions {update} {keep} {booksOffAt} {onsay} {onbooking} />

<section class="card padded stack">
  <div class="row">
    <div class="summary">
      <h2>
        {same ? t.importing.nothingChanges : headline}
      </h2>
      <p class="muted">
        {update.unchanged > 0 ? t.importing.kept(update.unchanged) : ''}
        {t.importing.yoursStay}
        {newFamilies.length > 0 ? t.importing.newFamilies(newFamilies) : ''}
      </p>
    </div>
    <button class="button primary" disabled={asking} onclick={apply}>
      {same ? t.app.goTo(t.app.screens[next]) : t.importing.apply}
    </button>
  </div>
  {#if unpoured > 0}<Notice tone="caution" text={t.importing.unpoured(unpoured)} />{/if}
  {#if spare > 0}<Notice tone="caution" text={t.importing.spare(spare)} />{/if}
  {#if uncounted > 0}
    <Notice tone="caution" text={t.importing.uncounted(uncounted, update.uncounted.length, keep.underWay)} />
    {@render tick('underWay', t.importing.keepUnderWay)}
  {/if}
  {#if update.lacking.length > 0}{@render tick('lacking', t.importing.keepGone(update.lacking.length))}{/if}
</section>

{#each lists as { kind, rows } (kind)}
  {#if rows.length > 0}
    <Card list minor title="{t.importing.lists[kind]} · {number(rows.length)}">
      <Paged items={rows} first={kind === 'toPour' ? 20 : 4} row={lineRow} />
    </Card>
  {/if}
{/each}

<style>
  .summary {
    flex: 1 1 300px;
  }
  .line strong {
    display: block;
  }
  .keeping {
    margin: -8px 0;
  }
  .line {
    display: grid;
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    align-items: center;
    gap: var(--gap);
    padding: 6px 14px;
  }
  @media (max-width: 600px) {
    .line {
      grid-template-columns: minmax(0, 1fr);
      gap: 0;
    }
  }
</style>
