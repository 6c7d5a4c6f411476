<!-- What a later export would do to the book, before it does. -->
<script lang="ts">
  import type { BookUpdate, ChangedLine, Keeping } from '../../foundry/book/update';
  import { number } from '../../messages/format';
  import { withFamiliesFor } from '../../foundry/shop/families';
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

  interface Props {
    update: BookUpdate;
    keep: Keeping;
    onfinish: (screen: string) => void;
  }
  let { update, keep = $bindable(), onfinish }: Props = $props();

  const book = $derived(update.book);
  const oldShop = $derived(workspace.current!.shop);
  const shop = $derived(
    withFamiliesFor(
      oldShop,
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

  const lists = $derived([
    { kind: 'uncounted' as const, rows: update.uncounted.map(({ line }) => ({ line, change: undefined })) },
    { kind: 'changed' as const, rows: update.changed.map((change) => ({ line: change.line, change })) },
    { kind: 'added' as const, rows: update.added.map((line) => ({ line, change: undefined })) },
    {
      kind: 'gone' as const,
      rows: (keep.lacking ? update.lacking : update.gone).map((line) => ({ line, change: undefined })),
    },
  ]);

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

{#snippet lineRow({ line, change }: { line: Line; change?: ChangedLine })}
  <div class="line">
    <LineName line={{ ...labelOf(line), pieces: line.order.quantity }} />
    <p class="small">
      {#if change}{changeText(change)}{/if}
      {#if hasRecords(line)}<span class="badge good">{whereabouts(line, routeOf(line.order))}</span>{/if}
      {#if line.pourToday}<span class="badge accent">{t.melt.pourToday}</span>{/if}
    </p>
  </div>
{/snippet}

{#snippet tick(what: keyof Keeping, label: string)}
  <div class="keeping">
    <Tick {label} checked={keep[what]} onchange={(kept) => (keep = { ...keep, [what]: kept })} />
  </div>
{/snippet}

<section class="card padded stack">
  <div class="row">
    <div class="summary">
      <h2>
        {same ? t.importing.nothingChanges : headline}
      </h2>
      <p class="muted">
        {t.importing.kept(update.unchanged)}
        {newFamilies.length > 0 ? t.importing.newFamilies(newFamilies) : ''}
      </p>
    </div>
    <button class="button primary" onclick={apply}>
      {same ? t.app.goTo(t.app.screens[next]) : t.importing.apply}
    </button>
  </div>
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
      <Paged items={rows} first={4} row={lineRow} />
    </Card>
  {/if}
{/each}

<style>
  .summary {
    flex: 1 1 300px;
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
