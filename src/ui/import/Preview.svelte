<!-- What the file was understood to say, its first orders, and what was passed over. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import { paragraph } from '../../messages/format';
  import type { Reading } from '../../sheets/reading';
  import Understood from './Understood.svelte';
  import { fieldText, isFigure } from '../orders/field-text';

  let { reading, children }: { reading: Reading; children: Snippet } = $props();
  const ROWS = 3;
  const columns = $derived(
    reading.columns.flatMap(({ heading, field }) => (field ? [{ heading, field }] : [])),
  );
  const unread = $derived(
    reading.columns.filter(({ field, role }) => !field && !role).map(({ heading }) => heading),
  );
  const notes = $derived([...reading.notes, ...(unread.length > 0 ? [t.importing.unread(unread)] : [])]);
</script>

<section class="card">
  <header class="row">
    <h2 class="grow">{t.importing.found(reading.orders.length)}</h2>
    {@render children()}
  </header>
  <Understood {reading} />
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
  {#if notes.length > 0}<p class="small muted">{paragraph(notes)}</p>{/if}
</section>

<style>
  header {
    padding: 10px 16px 0;
  }
  th:first-child,
  td:first-child {
    padding-left: 16px;
  }
  p {
    padding: 10px 16px;
    border-top: 1px solid var(--rule);
  }
  table {
    white-space: nowrap;
  }
</style>
