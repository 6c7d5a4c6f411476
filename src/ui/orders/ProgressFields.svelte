<!-- Where a line's pieces are, with a field for each kind of record. -->
<script lang="ts">
  import { sum } from '../../foundry/lists';
  import { t } from '../../messages';
  import type { Line } from '../../foundry/order';
  import {
    isRecordedStage,
    madeOf,
    marksOf,
    piecesOf,
    stepOf,
    type Progress,
  } from '../../foundry/book/progress';
  import { nextMark, type Route } from '../../foundry/book/route';
  import { allowanceOf, sparesFinder } from '../../foundry/book/spares';
  import type { Shop } from '../../foundry/shop';
  import NumberField from '../components/NumberField.svelte';
  import { whereabouts } from './whereabouts';

  interface Props {
    line: Line;
    route: Route;
    shop: Shop;
    onchange: (progress: Progress | undefined) => void;
  }
  let { line, route, shop, onchange }: Props = $props();
  const progress = $derived(line.progress ?? {});
  const onRoute = $derived(
    route.flatMap((stage, place) =>
      isRecordedStage(stage) && stage !== 'moulding' && stage !== 'melting'
        ? nextMark(route, place, stage)
        : [],
    ),
  );
  const fields = $derived([
    ...new Set<keyof Progress>([
      'moulding',
      'melting',
      ...onRoute,
      ...marksOf(line).map(([mark]) => mark),
      'scrapped',
    ]),
  ]);
  const all = $derived(line.order.quantity + (line.booked ?? 0) + allowanceOf(line, shop));
  const sparesToPour = $derived(sparesFinder(shop)(line) - (progress.scrapped ?? 0));
  const excess = $derived(sum(fields, (field) => (field === 'moulding' ? 0 : (progress[field] ?? 0))) - all);
  /** Pieces are moved by raising one field and lowering another, so a figure is taken first and faulted after. */
  let raised = $state<keyof Progress>();
  const spare = $derived(madeOf(line) - piecesOf(line));

  function labelOf(field: keyof Progress): string {
    if (field === 'scrapped') return t.orders.scrapped;
    const { stage, pass } = stepOf(field);
    return t.orders.lastThrough[stage](pass);
  }

  function mostIn(field: keyof Progress): number {
    const pieces = progress[field] ?? 0;
    if (field === 'moulding') return Math.max(pieces, all - madeOf(line));
    return field === raised && excess > 0 ? Math.max(0, pieces - excess) : Math.max(pieces, all);
  }

  function set(field: keyof Progress, pieces: number | undefined): void {
    if ((pieces ?? 0) > (progress[field] ?? 0)) raised = field;
    const changed: Progress = { ...progress, [field]: pieces };
    if (!pieces) delete changed[field];
    onchange(Object.keys(changed).length > 0 ? changed : undefined);
  }
</script>

<section class="stack">
  <div>
    <h3>{t.orders.whereabouts}</h3>
    <p role="status">{whereabouts(line, route)}</p>
    <p class="small muted">
      {t.orders.aboutRecords}
      {sparesToPour > 0 ? t.orders.sparesToPour(sparesToPour) : ''}
      {line.booked ? t.orders.booked(line.booked) : ''}
      {line.unlisted ? t.orders.aboutUnlisted : ''}
      {spare > 0 && !raised ? t.orders.spare(spare) : ''}
    </p>
  </div>
  <div class="fields">
    {#each fields as field (field)}
      <NumberField
        label={labelOf(field)}
        whole
        optional
        value={progress[field] || undefined}
        least={0}
        most={mostIn(field)}
        oncommit={(pieces) => set(field, pieces)}
      />
    {/each}
  </div>
</section>

<style>
  section {
    gap: 8px;
    padding-top: var(--gap);
    border-top: 1px solid var(--rule);
  }
  .fields {
    grid-template-columns: repeat(auto-fill, minmax(min(130px, 45%), 1fr));
    align-items: end;
  }
</style>
