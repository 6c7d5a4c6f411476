<!-- What differs in each scenario, and its figures. The same table goes on paper, where it is `brief`. -->
<script lang="ts">
  import { t } from '../../../messages';
  import type { Comparison } from '../../../plan/compare/comparison';
  import { tableOf } from '../../../plan/compare/table';

  interface Props {
    comparison: Comparison;
    names: string[];
    /** For each scenario but the first. */
    differences: string[][];
    brief?: boolean;
  }
  let { comparison, names, differences, brief }: Props = $props();

  const MOST_SAID = 4;
  let allSaid = $state(false);
  const blocks = $derived(tableOf(comparison));
</script>

<table class:brief style:--columns={names.length}>
  <thead>
    <tr>
      <th scope="col"><span class="unseen">{t.compare.figure}</span></th>
      {#each names as name, index (index)}<th scope="col">
          <span class="two-lines name">{name}</span>
        </th>{/each}
    </tr>
  </thead>
  <tbody>
    <tr class="differences">
      <th scope="row">{t.compare.whatDiffers}</th>
      <td class="small muted">{t.compare.reference}</td>
      {#each differences as sentences, index (index)}
        {@const said = allSaid ? sentences : sentences.slice(0, MOST_SAID)}
        {@const more = t.compare.moreDifferences(sentences.length - said.length)}
        <td class="small">
          {#each said as sentence, place (place)}<p class:two-lines={brief}>{sentence}</p>{:else}{t
              .differences.none}{/each}
          {#if said.length < sentences.length}
            {#if brief}{more}{:else}<button class="button quiet" onclick={() => (allSaid = true)}>
                {more}
              </button>{/if}
          {/if}
        </td>
      {/each}
    </tr>
  </tbody>
  {#each blocks as { topic, rows } (topic)}
    <tbody>
      <tr>
        <th scope="rowgroup" colspan={1 + names.length}>
          {t.compare.topics[topic]}
        </th>
      </tr>
      {#each rows as { figure, cells } (figure)}
        <tr>
          <th scope="row">{t.compare.figures[figure].label}</th>
          {#each cells as { text = '–', spread, verdict, change }, index (index)}
            <td data-verdict={verdict}>
              <div class="cell">
                <span>
                  <span class="value">{text}</span>
                  {#if spread && !brief}<span class="spread muted">{spread}</span>{/if}
                </span>
                {#if verdict}<span class="verdict small">
                    {t.compare.judged(change, t.compare.verdicts[verdict])}
                  </span>{/if}
              </div>
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  table {
    table-layout: fixed;
  }
  th,
  td {
    vertical-align: baseline;
  }
  thead th {
    font-weight: 640;
  }
  .cell {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 8px;
  }
  .value {
    font-variant-numeric: tabular-nums;
    font-weight: 620;
  }
  .differences p {
    overflow-wrap: anywhere;
  }
  @media screen {
    table {
      min-width: calc(100px + 110px * var(--columns));
    }
    th,
    td {
      padding: 6px 8px 6px 14px;
    }
    thead th {
      position: sticky;
      top: calc(-1 * var(--gap));
      padding-block: 10px;
      background: var(--surface);
      box-shadow: inset 0 -1px var(--rule);
      color: var(--ink);
      font-size: 0.875rem;
    }
    .name {
      -webkit-line-clamp: 4;
      line-clamp: 4;
    }
    .differences p + p {
      margin-top: 4px;
    }
    .differences .button {
      margin-left: -10px;
      color: var(--accent);
    }
    thead th:first-child {
      width: 21%;
      border-top-left-radius: var(--radius);
    }
    thead th:last-child {
      border-top-right-radius: var(--radius);
    }
    .differences > td,
    .differences > th[scope] {
      border-top: 0;
    }
    [scope='row'] {
      border-top: 1px solid var(--rule);
    }
    [scope='rowgroup'] {
      background: var(--sunken);
      color: var(--ink);
      font-weight: 640;
    }
    .verdict {
      color: var(--muted);
    }
    .spread {
      font-size: 0.75rem;
    }
    [data-verdict='better'] .verdict {
      color: var(--good);
      font-weight: 620;
    }
    [data-verdict='worse'] .verdict {
      color: var(--bad);
      font-weight: 620;
    }
    :is([data-verdict='differs'], [data-verdict='moreWork']) .verdict {
      color: var(--ink);
    }
    [data-verdict='lessWork'] .verdict {
      color: var(--caution);
    }
    [data-verdict='lessWork'] .value {
      color: var(--muted);
      font-weight: 400;
    }
  }
  @media screen and (max-width: 699px) {
    th,
    td {
      padding-inline: 8px 4px;
    }
    thead th {
      position: static;
    }
    thead th:first-child {
      width: 108px;
    }
    [scope='row'] {
      overflow-wrap: break-word;
      hyphens: auto;
    }
  }

  .brief th {
    padding: 0.4mm 1mm;
    border-bottom: 0.2mm solid;
    font-size: 8pt;
    font-weight: 450;
    vertical-align: baseline;
  }
  .brief thead th,
  .brief [scope='rowgroup'] {
    border-bottom-width: 0.5mm;
    font-size: 9pt;
    font-weight: 700;
  }
  .brief thead th:first-child {
    width: 36mm;
  }
  .brief [scope='rowgroup'] {
    padding-top: 1.5mm;
  }
  .brief td {
    padding-block: 0.4mm;
    color: inherit;
    font-size: 8.5pt;
  }
  .brief .differences td {
    font-size: 7.5pt;
  }
  .brief .cell {
    gap: 0 1.5mm;
  }
  .brief .verdict {
    font-size: 7pt;
  }
  .brief :is([data-verdict='better'], [data-verdict='worse']) .verdict {
    font-weight: 700;
  }
</style>
