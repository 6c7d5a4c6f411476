<!-- What goes into a furnace at one time: a heat, or a treatment load. -->
<script
  lang="ts"
  generics="Casting extends LineLabel & { pieces: number; kg: number; late: boolean; asked: boolean; shared?: boolean }"
>
  import Droplets from '@lucide/svelte/icons/droplets';
  import Link from '@lucide/svelte/icons/link';
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import { kg, percent } from '../../messages/format';
  import type { Ticket } from '../../foundry/tickets';
  import { spotKey } from '../../planners/by-hand/castings';
  import { castingName, type LineLabel } from '../../planners/label';
  import Vessel from '../components/Vessel.svelte';
  import Grip from './Grip.svelte';
  import type { Hand } from './hand.svelte';
  import PinButton from './PinButton.svelte';

  interface Props {
    title: string;
    charge: { furnace: string; colour: number; kg: number; capacityKg: number; minKg: number };
    castings: Casting[];
    /** With both, the charge can be changed by hand. */
    hand?: Hand;
    ticket?: Ticket;
    oven?: boolean;
    setting?: string;
    time?: string;
    warning?: string;
    /** What must be done before the charge. */
    before?: string;
    /** Shown once the casting is tapped. */
    detailsOf: (casting: Casting) => string;
    /** What the charge is of. */
    children: Snippet;
    foot?: Snippet;
  }
  let {
    title,
    charge,
    castings,
    hand,
    ticket,
    oven,
    setting,
    time,
    warning,
    before,
    detailsOf,
    children,
    foot,
  }: Props = $props();
  const done = $derived(!!ticket && !!hand?.isDone(ticket));
  const changeable = $derived(hand && ticket && !done ? { hand, ticket } : undefined);
  const FIRST = 4;
  let open = $state(false);
  let chosenLine = $state<string>();
  const chosen = $derived(castings.findIndex(({ line }) => line === chosenLine));
  // A button to show one more row would take that row's room.
  const shown = $derived(open || castings.length === FIRST ? castings : castings.slice(0, FIRST - 1));
</script>

<article
  class="card tinted"
  class:changeable
  style:--colour={charge.colour}
  data-spot={changeable && spotKey(changeable.ticket)}
>
  {#if before}<p class="before small"><Droplets size={16} /><span>{before}</span></p>{/if}
  <header>
    <div class="grow">
      <h3 class="two-lines">{title} <span class="muted">· {charge.furnace}</span></h3>
      <div class="of">{@render children()}</div>
    </div>
    <div class="figure">
      <strong>{kg(charge.kg)}</strong>
      <p class="small muted">
        {t.planning.fillOf(percent(charge.kg / charge.capacityKg, 1), charge.capacityKg)}
      </p>
    </div>
    {#if changeable}<PinButton {...changeable} />{/if}
  </header>
  {#if done}<p class="badge good">{(oven ? t.byHand.treat : t.byHand.melt).done}</p>{/if}
  {#if time}<p class="badge">{time}</p>{/if}
  {#if setting}<p class="badge">{setting}</p>{/if}
  {#if warning}<p class="badge caution">{warning}</p>{/if}
  <div class="contents">
    <Vessel
      {oven}
      segments={castings.map((casting) => ({ kg: casting.kg, hatched: casting.shared }))}
      capacityKg={charge.capacityKg}
      minKg={charge.minKg}
      chosen={chosen < 0 ? undefined : chosen}
    />
    <ul class="grow divided">
      {#each shown as casting (casting.line)}
        {@const picked = casting.line === chosenLine}
        <li>
          <button aria-expanded={picked} onclick={() => (chosenLine = picked ? undefined : casting.line)}>
            <span class="name">
              {#if casting.shared}<Link size={14} aria-label={t.melt.shared} />{/if}
              <span class:two-lines={!picked}>{t.planning.pieces(casting.pieces, castingName(casting))}</span>
            </span>
            <span class="figure">{kg(casting.kg)}</span>
            <span class="about small muted">
              {#if casting.asked}<span class="badge accent">{t.planning.asked}</span>{/if}
              {#if casting.late}<span class="badge bad">{t.planning.late}</span>{/if}
              <!-- A badge takes the room of the date, which then matters most. -->
              <span class={[!picked && (casting.late || casting.asked ? 'two-lines' : 'clipped')]}>
                {t.planning.aboutLine(casting)}
              </span>
            </span>
            {#if picked}<span class="about small muted">{detailsOf(casting)}</span>{/if}
          </button>
          {#if changeable}<Grip
              hand={changeable.hand}
              {casting}
              day={changeable.ticket.day}
              from={changeable.ticket}
            />{/if}
        </li>
      {/each}
      {#if castings.length > FIRST}
        <li>
          <button class="more small" onclick={() => (open = !open)}>
            {open ? t.app.showFewer : t.planning.moreLines(castings.length - shown.length)}
          </button>
        </li>
      {/if}
    </ul>
  </div>
  {@render foot?.()}
</article>

<style>
  article {
    padding: 12px 14px 8px;
  }
  .before {
    display: flex;
    align-items: center;
    gap: 6px;
    margin: -12px -14px 10px;
    padding: 6px 14px;
    border-radius: calc(var(--radius) - 1px) calc(var(--radius) - 1px) 0 0;
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: 620;
    overflow-wrap: anywhere;
  }
  .changeable .before {
    margin-right: -4px;
  }
  header,
  .contents {
    display: flex;
    gap: 16px;
  }
  .changeable {
    padding-right: 4px;
  }
  .changeable header {
    gap: 4px;
  }
  li {
    display: flex;
    align-items: start;
  }
  /* Alloys often differ only in the end of their names. */
  .of :global(.clipped) {
    overflow-wrap: anywhere;
    white-space: normal;
  }
  article > .badge {
    max-width: calc(100% - 14px);
    white-space: normal;
  }
  h3 span {
    font-weight: 450;
  }
  header strong {
    font-size: var(--large);
    line-height: 1.2;
  }
  .contents {
    margin-top: 4px;
    padding: 8px 0 6px 5px;
  }
  ul {
    margin: -8px 0 -6px;
    font-size: 0.875rem;
  }
  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-content: center;
    gap: 0 8px;
    flex: 1;
    min-width: 0;
    min-height: var(--touch);
    padding: 3px 0;
    line-height: 1.25;
  }
  .name,
  .about {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .about {
    grid-column: 1 / -1;
  }
  .more {
    color: var(--accent);
    font-weight: 580;
  }
</style>
