<!-- A casting's handle: drag it to another ticket, or tap it and choose. It shows a pin where the casting has one. -->
<script lang="ts">
  import Pin from '@lucide/svelte/icons/pin';
  import { t } from '../../messages';
  import { spotKey } from '../../planners/by-hand/castings';
  import { castingName, type LineLabel } from '../../planners/label';
  import { draggable } from './drag';
  import type { Hand, Picked } from './hand.svelte';

  interface Props extends Pick<Picked, 'day' | 'from'> {
    hand: Hand;
    casting: LineLabel & { pieces: number };
  }
  let { hand, casting, day, from }: Props = $props();

  const picked = $derived({ line: casting.line, pieces: casting.pieces, day, from });
  const pinned = $derived(!!from && (hand.isPinned(from, casting.line) || !!hand.boundTo(casting.line)));

  function drop(spot: string): void {
    const to = hand.targetsFor(picked, hand.rulesOn(day)).find((target) => spotKey(target) === spot);
    if (to) hand.drop(picked, to);
    else hand.picked = picked;
  }
</script>

<button
  class="button quiet icon"
  class:pinned
  aria-label={(pinned ? t.byHand.changePinned : t.byHand.changeNamed)(castingName(casting))}
  title={t.byHand.dragHint}
  disabled={hand.planning.running}
  onclick={() => (hand.picked = picked)}
  {@attach draggable(() => ({ label: t.planning.pieces(casting.pieces, castingName(casting)), drop }))}
>
  {#if pinned}<Pin
      size={18}
      fill={hand.isPinned(from!, casting.line) ? 'currentColor' : 'none'}
    />{:else}<span class="dots"></span>{/if}
</button>

<style>
  button {
    cursor: grab;
    touch-action: none;
  }
  /* Not an icon component, of which a screen would build dozens. */
  .dots {
    width: 12px;
    height: 18px;
    background: radial-gradient(circle, currentColor 1.5px, transparent 2px) 0 0 / 6px 6px;
  }
  button.pinned {
    color: var(--accent);
  }
  :global(.ghost) {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 10;
    max-width: 280px;
    padding: 10px 14px;
    border-radius: var(--radius-small);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
    box-shadow: var(--shadow);
    pointer-events: none;
  }
  :global(.aimed-at) {
    outline: 3px solid var(--accent);
    outline-offset: -1px;
  }
</style>
