<!-- One grinder's new work, with each piece's effort as the product of its factors. -->
<script lang="ts">
  import { FINE } from '../../foundry/shop/grinding';
  import { t } from '../../messages';
  import { number } from '../../messages/format';
  import { spotKey } from '../../planners/by-hand/castings';
  import { FACTOR_KINDS } from '../../foundry/shop/effort';
  import { newWorkOf, type ReportedGrinder } from '../../planners/grind/report';
  import Paged from '../components/Paged.svelte';

  import Grip from '../planning/Grip.svelte';
  import type { Hand } from '../planning/hand.svelte';
  import LineName from '../planning/LineName.svelte';
  import PinButton from '../planning/PinButton.svelte';

  let { grinder, hand }: { grinder: ReportedGrinder; hand: Hand } = $props();
  const ticket = $derived(hand.ticketAt(hand.firstDay, grinder.name, 0)!);
  const FIRST = 4;
</script>

<section class="card" data-spot={spotKey(ticket)} aria-label={t.grind.listOf(grinder.name)}>
  <header class="row">
    <div class="row grow">
      <h2 class="grow clipped">{grinder.name}</h2>
      <p class="muted">{t.grind.listSummary(newWorkOf(grinder))}</p>
    </div>
    <PinButton {hand} {ticket} />
  </header>
  <Paged items={grinder.lots} first={FIRST}>
    {#snippet row(lot)}
      <div class="lot">
        <div class="casting">
          <LineName line={lot}>
            {#if lot.late}<span class="badge bad">{t.planning.late}</span>{/if}
            {#if lot.piece.skill >= FINE}<span class="badge accent">{t.grind.fine}</span>{/if}
          </LineName>
        </div>
        <p class="product">
          {#each FACTOR_KINDS as kind, index (kind)}
            {#if index > 0}<span class="muted">×</span>{/if}
            <span class="factor">
              {number(lot.piece.factors[kind], 3)}
              <span class="small muted">{t.grind.factorCauses[kind](lot.piece)}</span>
            </span>
          {/each}
          <span class="muted">=</span>
          <span class="factor">
            <strong>{number(lot.piece.effort, 2)}</strong>
            <span class="small muted">{t.grind.each}</span>
          </span>
        </p>
        <Grip {hand} casting={lot} day={ticket.day} from={ticket} />
      </div>
    {/snippet}
  </Paged>
</section>

<style>
  header {
    padding: 4px 4px 4px 14px;
    border-bottom: 1px solid var(--rule);
  }
  h2 {
    flex-basis: auto;
  }
  header div {
    row-gap: 0;
  }
  .lot {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 4px var(--gap);
    padding: 7px 4px 7px 14px;
  }
  .casting {
    flex: 1 1 200px;
    min-width: 0;
  }
  .product {
    display: flex;
    flex: 0 1 390px;
    font-variant-numeric: tabular-nums;
  }
  .factor {
    display: grid;
    flex: 1 1 0;
    text-align: center;
    white-space: nowrap;
  }
  @media (max-width: 699px) {
    .casting {
      flex-basis: 0;
    }
    .product {
      flex-basis: 100%;
      order: 1;
      min-width: 0;
      padding-right: 10px;
    }
    .factor {
      flex-basis: auto;
    }
    .product .small {
      font-size: 0.6875rem;
    }
  }
</style>
