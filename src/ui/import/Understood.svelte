<!-- The book in a planner's figures: a misread column shows in them at once. -->
<script lang="ts">
  import { t } from '../../messages';
  import { fullDay, kg, mass, number, paragraph } from '../../messages/format';
  import type { Reading } from '../../sheets/reading';
  import { summaryOf } from '../../sheets/summary';
  import Notice from '../components/Notice.svelte';

  let { reading }: { reading: Reading } = $props();
  const summary = $derived(summaryOf(reading.orders));
  const telling = $derived(
    reading.columns.filter(({ mayMatter }) => mayMatter).map(({ heading }) => heading),
  );
  const cautions = $derived([
    ...(summary?.undated ? [t.importing.undated(summary.undated)] : []),
    ...(telling.length > 0 ? [t.importing.mayMatter(telling)] : []),
  ]);
</script>

{#if summary}
  {@const { pieces, heaviest, due } = summary}
  <section>
    <dl>
      <div>
        <dt class="small muted">{t.importing.summary.pieces}</dt>
        <dd>{number(pieces)}</dd>
      </div>
      <div>
        <dt class="small muted">{t.importing.summary.weight}</dt>
        <dd>{mass(summary.kg)}</dd>
      </div>
      <div>
        <dt class="small muted">{t.importing.summary.heaviest}</dt>
        <dd class="clipped">{kg(heaviest.kg)} <span class="small muted">{heaviest.name}</span></dd>
      </div>
      {#if due}
        <div>
          <dt class="small muted">{t.importing.summary.due}</dt>
          <dd>{[...new Set([due.first, due.last])].map(fullDay).join(' – ')}</dd>
        </div>
      {/if}
    </dl>
    {#if cautions.length > 0}<Notice tone="caution" text={paragraph(cautions)} />{/if}
  </section>
{/if}

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 4px 16px 12px;
    border-bottom: 1px solid var(--rule);
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 8px 32px;
    margin: 0;
  }
  div {
    max-width: 100%;
  }
  dd {
    margin: 0;
    font-size: 1.15rem;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
  }
  span {
    font-weight: 400;
  }
</style>
