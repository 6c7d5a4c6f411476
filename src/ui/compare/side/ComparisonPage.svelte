<!-- The comparison on one sheet. The moved orders take the room that the figures leave. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { t } from '../../../messages';
  import type { Move } from '../../../plan/compare/moves';
  import { castingName } from '../../../planners/label';
  import Page from '../../export/Page.svelte';
  import Figures from './Figures.svelte';
  import Placing from './Placing.svelte';

  interface Props extends ComponentProps<typeof Figures> {
    cautions: string[];
    method: string;
    moves?: Move[];
  }
  let { cautions, method, moves, ...figures }: Props = $props();

  /** More than any sheet has room for. */
  const MOST_MOVES = 30;
</script>

<Page origin={{ name: figures.names[0]!, cautions }} made={figures.comparison.today} index={0} count={1}>
  <div class="sheet" style:--columns={figures.names.length}>
    <h2>{t.compare.title}</h2>
    <Figures {...figures} brief />
    <div class="moves">
      {#if moves?.length}
        <h3>{t.compare.movedTitle(moves.length)}</h3>
        {#each moves.slice(0, MOST_MOVES) as move (move.line)}
          <div class="move">
            <span class="clipped">{move.part && move.order} {castingName(move)}</span>
            {#each figures.names.keys() as column (column)}<span class="clipped">
                <Placing {move} {column} />
              </span>{/each}
          </div>
        {/each}
      {:else if moves}
        <p>{t.compare.noneMoved}</p>
      {/if}
    </div>
    <p>{method}</p>
  </div>
</Page>

<style>
  .sheet {
    display: flex;
    flex-direction: column;
    gap: 2mm;
    height: 234mm;
    font-size: 7.5pt;
  }
  /* Rows without room wrap into a column that is out of sight, so none is cut in half. */
  .moves {
    display: flex;
    flex: 1 1 0;
    flex-flow: column wrap;
    min-height: 0;
    overflow: hidden;
  }
  .moves > * {
    width: 100%;
  }
  h3 {
    padding: 0.4mm 1mm;
    border-bottom: 0.5mm solid;
    font-size: 9pt;
  }
  .move {
    display: grid;
    grid-template-columns: 36mm repeat(var(--columns), minmax(0, 1fr));
    border-bottom: 0.2mm solid;
  }
  .move > span {
    padding: 0.4mm 1mm;
  }
  .move :global(:is(.badge, .muted)) {
    padding: 0;
    background: none;
    color: inherit;
    font-size: inherit;
  }
</style>
