<!-- One sheet of paper, which says on its own where it comes from. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import type { Origin } from '../../sheets/export/plan';

  interface Props {
    origin: Origin;
    made: Day;
    /** From 0, among the pages of one card or list. */
    index: number;
    count: number;
    /** What is filled in by hand at the foot of the last page. */
    blanks?: string[];
    children: Snippet;
  }
  let { origin, made, index, count, blanks = [], children }: Props = $props();
</script>

<section class="page">
  {#if origin.cautions.length > 0}<p class="cautions">{paragraph(origin.cautions)}</p>{/if}
  {@render children()}
  <footer>
    {#if blanks.length > 0 && index === count - 1}
      <div class="blanks">
        {#each blanks as blank (blank)}<p>{blank}</p>{/each}
      </div>
    {/if}
    <div class="source">
      <span class="grow clipped">{origin.name}</span>
      <span>{t.exporting.planned(made)}</span>
      {#if count > 1}<strong>{t.exporting.page(index + 1, count)}</strong>{/if}
    </div>
  </footer>
</section>

<style>
  .page {
    display: flex;
    flex-direction: column;
    gap: 2mm;
    min-height: 250mm;
  }
  .page:not(:last-child) {
    break-after: page;
  }
  .cautions {
    font-size: 9pt;
    font-weight: 700;
  }
  footer {
    margin-top: auto;
    font-size: 8.5pt;
    break-inside: avoid;
  }
  .blanks,
  .source {
    display: flex;
    gap: 6mm;
  }
  .blanks p {
    flex: 1;
    margin: 7mm 0 1mm;
    padding-top: 0.5mm;
    border-top: 0.3mm solid;
  }
  .blanks p:last-child {
    flex: 2;
  }
</style>
