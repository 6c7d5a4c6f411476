<!-- The first orders as they will be imported, under the file's own headings. -->
<script lang="ts">
  import { t } from '../../foundry/messages';
  import type { Reading } from '../../sheets/reading';
  import { fieldText, isFigure } from '../orders/field-text';

  let { reading }: { reading: Reading } = $props();
  const ROWS = 4;
  const columns = $derived(
    reading.columns.flatMap(({ heading, field }) => (field ? [{ heading, field }] : [])),
  );
  const unread = $derived(reading.columns.filter(({ field }) => !field).map(({ heading }) => heading));
</script>

<section class="card">
  <h2>{t.importing.found(reading.orders.length)}</h2>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="scrolls" tabindex="0" role="region" aria-label={t.importing.preview}>
    <table>
      <thead>
        <tr>
          {#each columns as { field } (field)}<th class:figure={isFigure(field)}>{t.fields[field]}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each reading.orders.slice(0, ROWS) as order (order)}
          <tr>
            {#each columns as { field } (field)}<td class:figure={isFigure(field)}>
                {fieldText(order, field)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
  {#if unread.length > 0}<p class="small muted padded">{t.importing.unread(unread)}</p>{/if}
</section>

<style>
  h2 {
    padding: 14px 12px 4px;
  }
  table {
    white-space: nowrap;
  }
</style>
