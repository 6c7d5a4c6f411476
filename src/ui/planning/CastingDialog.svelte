<!-- All that can be done by hand to one casting: move it, pin it, ask for it, hold it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { t } from '../../messages';
  import { lineName } from '../../planners/by-hand/rules';
  import Dialog from '../components/Dialog.svelte';
  import NumberField from '../components/NumberField.svelte';
  import Tick from '../components/Tick.svelte';
  import { ticketName, type Hand, type Picked } from './hand.svelte';
  import MoveTargets from './MoveTargets.svelte';

  let { hand, picked: given }: { hand: Hand; picked: Picked } = $props();

  const picked = untrack(() => given);
  const { line: key, from } = picked;
  const { department, request } = untrack(() => hand);
  let pieces = $state(picked.pieces);
  const line = $derived(hand.lines.get(key));
  const shared = from?.items.find((item) => item.line === key)?.shared;
  const { furnaces, treatment } = untrack(() => hand.scenario.shop);
  const hasChoice = { melt: furnaces, treat: treatment.furnaces, grind: [] }[department].length > 1;
  const furnace = $derived(hand.boundTo(key) ?? (hasChoice && !shared ? from?.place : undefined));
</script>

<Dialog title={t.planning.pieces(picked.pieces, lineName(line))} onclose={() => (hand.picked = undefined)}>
  <div class="row">
    <p class="grow muted">{from ? t.byHand.nowIn(ticketName(from)) : t.byHand.notPlaced(picked.day)}</p>
    {#if picked.pieces > 1}
      <div class="pieces">
        <NumberField
          label={t.byHand.piecesToMove}
          whole
          value={pieces}
          least={1}
          most={picked.pieces}
          oncommit={(count) => (pieces = count)}
        />
      </div>
    {/if}
  </div>
  <MoveTargets {hand} picked={{ ...picked, pieces }} />
  {#if line}
    <div class="ticks">
      {#if from}<Tick
          label={t.byHand[department].pinHere}
          checked={hand.isPinned(from, key)}
          onchange={(pinned) => hand.pinCasting(from, key, pinned)}
        />{/if}
      {#if furnace}
        <Tick
          label={t.byHand.onlyIn(furnace)}
          checked={!!hand.boundTo(key)}
          onchange={(bound) => hand.bind(key, bound ? furnace : undefined)}
        />
      {/if}
      {#if request && department !== 'grind'}
        <Tick
          label={t.byHand[department].ask}
          checked={!!line[request]}
          onchange={(asked) => hand.ask(key, asked)}
        />
      {/if}
      <Tick label={t.byHand.hold} checked={!!line.hold} onchange={(held) => hand.hold([key], held)} />
    </div>
  {/if}
</Dialog>

<style>
  .pieces {
    width: 150px;
  }
  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(100%, 260px), 1fr));
    column-gap: var(--gap);
    padding-top: 4px;
    border-top: 1px solid var(--rule);
  }
</style>
