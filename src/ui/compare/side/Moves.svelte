<script lang="ts">
  import { t } from '../../../messages';
  import type { Move } from '../../../plan/compare/moves';
  import { castingName } from '../../../planners/label';
  import { matcher } from '../../components/matching';
  import Paged from '../../components/Paged.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import Placing from './Placing.svelte';

  /** `moves` is missing while too few searches have ended. */
  let { moves, names }: { moves?: Move[]; names: string[] } = $props();

  let query = $state('');
  const matches = $derived(matcher(query));
  const found = $derived(
    (moves ?? []).filter(({ order, part, customer, alloy }) => matches(order, part, customer, alloy)),
  );
</script>

<section class="card" aria-label={t.compare.moved} style:--columns={names.length}>
  <header class="row">
    <div>
      <h2>{t.compare.moved}</h2>
      <p class="small muted">
        {!moves
          ? t.compare.movesOpen
          : moves.length > 0
            ? t.compare.movedCount(moves.length)
            : t.compare.noneMoved}
      </p>
    </div>
    {#if moves?.length}<SearchBox label={t.orders.search} bind:text={query} />{/if}
  </header>
  {#if found.length > 0}
    <div class="move head small muted" aria-hidden="true">
      <span></span>
      {#each names as name, index (index)}<span class="two-lines">{name}</span>{/each}
    </div>
    <Paged items={found} first={8}>
      {#snippet row(move)}
        <div class="move">
          <div>
            <strong class="clipped">{castingName(move)}</strong>
            <p class="clipped small muted">{t.planning.aboutLine(move)}</p>
          </div>
          {#each names as name, column (column)}<p>
              <span class="unseen">{name}</span>
              <Placing {move} {column} />
            </p>{/each}
        </div>
      {/snippet}
    </Paged>
  {:else if moves?.length}
    <p class="padded muted">{t.orders.noMatch}</p>
  {/if}
</section>

<style>
  header {
    padding: 12px 10px 12px 14px;
  }
  header > div {
    flex: 1 1 240px;
  }
  .move {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1.6fr) repeat(var(--columns), minmax(0, 1fr));
    align-items: center;
    gap: var(--gap);
    padding: 6px 10px 6px 14px;
  }
  .head {
    border-block: 1px solid var(--rule);
  }
</style>
