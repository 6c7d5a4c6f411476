<!-- A printed list with a box to tick on every row, over as many pages as it needs. -->
<script lang="ts" module>
  export interface TickColumn<Row> {
    name: string;
    /** In millimetres. The one column without a width takes the rest. */
    width?: number;
    figure?: boolean;
    strong?: boolean;
    /** Without it, the column is filled in by hand. */
    text?: (row: Row) => string;
    note?: (row: Row) => string;
  }
</script>

<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import type { Origin } from '../../sheets/export/plan';
  import Page from './Page.svelte';
  import { inPages, sizeFor } from './pages';

  interface Props {
    origin: Origin;
    made: Day;
    title: string;
    /** In large type, opposite the title. */
    figure?: string;
    subtitle: string;
    aside?: string;
    about?: string;
    warnings?: string[];
    rows: readonly Row[];
    columns: TickColumn<Row>[];
    blanks?: string[];
    /** For columns too many for large type. */
    largest?: 'medium';
    /** The room that `foot` takes, in rows. */
    footRows?: number;
    foot?: Snippet;
    mostPages?: number;
  }
  let {
    origin,
    made,
    title,
    figure,
    subtitle,
    aside,
    about,
    warnings = [],
    rows,
    columns,
    blanks,
    largest,
    footRows = 0,
    foot,
    mostPages,
  }: Props = $props();
  const pages = $derived(inPages(rows));
  /** In characters. A longer title is set smaller, so that it is not cut off. */
  const LONG_TITLE = 22;
  const fitting = $derived(sizeFor(rows.length + footRows));
  const size = $derived(fitting === 'large' ? (largest ?? fitting) : fitting);
</script>

{#each pages.slice(0, mostPages) as part, index (index)}
  <Page {origin} {made} {index} count={pages.length} {blanks}>
    <header>
      <h1 class="clipped" class:long={title.length > LONG_TITLE}>{title}</h1>
      <p class="end headline">{figure}</p>
      <h2 class="clipped">{subtitle}</h2>
      <p class="end">{aside}</p>
      {#if about}<p class="about">{about}</p>{/if}
    </header>
    {#each warnings as warning, place (place)}<p class="warning">{warning}</p>{/each}
    <table class={size} style:--rows={pages[0]!.length + footRows}>
      <thead>
        <tr>
          <th style:width="9mm" aria-label={t.exporting.columns.done}></th>
          {#each columns as { name, width, figure } (name)}<th
              class:figure
              style:width={width && `${width}mm`}
            >
              {name}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each part as row, place (place)}
          <tr>
            <td><div class="box"></div></td>
            {#each columns as { name, figure, strong, text, note } (name)}
              <td class:figure class:blank={!text}>
                <div class:noted={note}>
                  <span class={size === 'large' ? 'two-lines' : 'clipped'} class:strong>{text?.(row)}</span>
                  {#if note}<span class="note {size === 'large' ? 'two-lines' : 'clipped'}">
                      {note(row)}
                    </span>{/if}
                </div>
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#if index === pages.length - 1}{@render foot?.()}{/if}
  </Page>
{/each}

<style>
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    gap: 0 6mm;
    font-size: 13pt;
  }
  header .long {
    font-size: 19pt;
  }
  .about {
    grid-column: 1 / -1;
  }
  .headline {
    font-size: 28pt;
    font-weight: 680;
  }
  .end {
    text-align: right;
  }
  .strong {
    font-weight: 640;
  }
  .note {
    font-size: 10pt;
  }
  .dense .noted {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 2mm;
  }
  .dense .note {
    font-size: 8pt;
  }
</style>
