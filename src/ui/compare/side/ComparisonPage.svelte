<!-- The comparison on one sheet. Every list is cut short, so that four scenarios fit too. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { t } from '../../../foundry/messages';
  import type { DatedPart, Move } from '../../../planners/compare/moves';
  import { castingName } from '../../../planners/label';
  import Page from '../../export/Page.svelte';
  import Figures from './Figures.svelte';
  import Placing from './Placing.svelte';

  interface Props extends ComponentProps<typeof Figures> {
    cautions: string[];
    method: string;
    part: DatedPart;
    moves?: Move[];
  }
  let { cautions, method, part, moves, ...figures }: Props = $props();

  const MOST_MOVES = 10;
</script>

<Page origin={{ name: figures.names[0]!, cautions }} made={figures.comparison.today} index={0} count={1}>
  <h2>{t.compare.title}</h2>
  <Figures {...figures} brief />
  {#if moves?.length}
    <table>
      <colgroup><col style:width="36mm" /><col span={figures.names.length} /></colgroup>
      <thead>
        <tr>
          <th colspan={1 + figures.names.length}>
            {t.compare.movedTitle(t.compare.dated[part], moves.length, Math.min(MOST_MOVES, moves.length))}
          </th>
        </tr>
      </thead>
      <tbody>
        {#each moves.slice(0, MOST_MOVES) as move (move.line)}
          <tr>
            <td><span class="clipped">{move.part && move.order} {castingName(move)}</span></td>
            {#each move.placings as placing, index (index)}
              <td><span class="clipped"><Placing {placing} /></span></td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {:else if moves}
    <p>{t.compare.noneMoved}</p>
  {/if}
  <p>{method}</p>
</Page>

<style>
  table th {
    font-size: 9pt;
    font-weight: 700;
  }
  table td {
    padding-block: 0.4mm;
    font-size: 7.5pt;
  }
  td :global(.badge) {
    padding: 0;
    background: none;
    color: inherit;
    font-size: inherit;
    font-weight: 700;
  }
  p {
    font-size: 7.5pt;
  }
</style>
