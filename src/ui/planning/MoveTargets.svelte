<!-- Where picked pieces can go. A tap moves them, or says which rule stands in the way. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../messages';
  import type { Ticket } from '../../foundry/tickets';
  import type { Verdict } from '../../plan/by-hand/move';
  import { kgOf } from '../../planners/by-hand/rules';
  import Notice from '../components/Notice.svelte';
  import Paged from '../components/Paged.svelte';
  import { ticketName, type Hand, type Picked } from './hand.svelte';

  let { hand, picked }: { hand: Hand; picked: Picked } = $props();

  const FIRST = 5;
  const MOST_FAULTS = 3;
  const rules = untrack(() => hand.rulesOn(picked.day));
  let refused = $state.raw(untrack(() => picked.to));

  const judged = (to: Ticket): Verdict => hand.judge({ ...picked, to }, rules);
  const toneOf = ({ faults, pinFault }: Verdict): 'good' | 'caution' | 'bad' =>
    faults.length === 0 ? 'good' : pinFault ? 'bad' : 'caution';

  const TONES = ['good', 'caution', 'bad'];

  /** Where the list is cut short, the places that fit must not be hidden. */
  function bestFirst(targets: Ticket[]): Ticket[] {
    if (targets.length <= FIRST + 2) return targets;
    const ranks = new Map(targets.map((to) => [to, TONES.indexOf(toneOf(judged(to)))]));
    return targets.toSorted((a, b) => ranks.get(a)! - ranks.get(b)!);
  }

  function choose(to: Ticket, verdict: Verdict): void {
    if (verdict.faults.length === 0) hand.move({ ...picked, to }, verdict);
    else refused = to;
  }
</script>

{#if refused}
  {@const verdict = judged(refused)}
  {@const move = { ...picked, to: refused }}
  <h3>{t.byHand.moveToNamed(ticketName(refused))}</h3>
  {#each verdict.pinFault ? [verdict.pinFault] : verdict.faults.slice(0, MOST_FAULTS) as text (text)}<Notice
      tone="bad"
      {text}
    />{/each}
  {#if verdict.faults.length > 0 && !verdict.pinFault}<p class="muted">{t.byHand.makeRoomHint}</p>{/if}
  <div class="row">
    {#if !verdict.pinFault}
      <button type="button" class="button primary" onclick={() => hand.move(move, verdict)}>
        {verdict.faults.length > 0 ? t.byHand.makeRoom : t.byHand.move}
      </button>
    {/if}
    <button type="button" class="button" onclick={() => (refused = undefined)}>{t.byHand.elsewhere}</button>
  </div>
{:else}
  {@const targets = bestFirst(hand.targetsFor(picked, rules))}
  <h3>{t.byHand.moveTo}</h3>
  {#if targets.length === 0}
    <p class="muted">{t.byHand.noTargets}</p>
  {:else}
    <div class="card">
      <Paged items={targets} first={targets.length > FIRST + 2 ? FIRST : FIRST + 2}>
        {#snippet row(to)}
          {@const verdict = judged(to)}
          {@const tone = toneOf(verdict)}
          <button type="button" class="target" onclick={() => choose(to, verdict)}>
            <strong class="clipped">{ticketName(to)}</strong>
            <span class="grow clipped small muted">
              {to.items.length > 0 ? t.byHand.holds(hand.contentsOf(to), kgOf(to)) : ''}
            </span>
            <span class="badge {tone}">{t.byHand.verdicts[tone]}</span>
          </button>
        {/snippet}
      </Paged>
    </div>
  {/if}
{/if}

<style>
  .target {
    display: flex;
    align-items: center;
    gap: var(--gap);
    width: 100%;
    min-height: var(--touch);
    padding: 0 12px;
    outline-offset: -2px;
  }
  @media (max-width: 600px) {
    .target {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      row-gap: 0;
      padding-block: 4px;
    }
    .badge {
      grid-area: 1 / 2 / span 2;
    }
  }
</style>
