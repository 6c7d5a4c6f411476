<!-- A furnace filled from the bottom with its castings. It only illustrates the list beside it. -->
<script lang="ts" module>
  export interface Segment {
    kg: number;
    hatched?: boolean;
  }
</script>

<script lang="ts">
  interface Props {
    segments: Segment[];
    capacityKg: number;
    minKg: number;
    /** A closed chamber, not a crucible. */
    oven?: boolean;
    /** The segment to pick out. */
    chosen?: number;
  }
  let { segments, capacityKg, minKg, oven, chosen }: Props = $props();
  const heightOf = (kg: number): string => `${(100 * kg) / capacityKg}%`;
</script>

<div class="vessel" class:oven aria-hidden="true">
  <div class="bath">
    {#each segments as { kg, hatched }, index (index)}
      <div
        class="segment"
        class:hatched
        class:faded={chosen !== undefined && chosen !== index}
        class:parted={kg > capacityKg / 50}
        style:height={heightOf(kg)}
      ></div>
    {/each}
    {#if minKg > 0 && minKg <= capacityKg}<div class="minimum" style:bottom={heightOf(minKg)}></div>{/if}
  </div>
</div>

<style>
  .vessel {
    position: relative;
    flex: none;
    width: clamp(52px, 18%, 76px);
    height: 164px;
    padding: 0 2px 2px;
    border: solid var(--outline);
    border-width: 0 3px 3px;
    border-radius: 0 0 24px 24px;
  }
  /* The rim. */
  .vessel::before,
  .vessel::after {
    content: '';
    position: absolute;
    top: -3px;
    width: 8px;
    height: 3px;
    border-radius: 2px 2px 0 0;
    background: var(--outline);
  }
  .vessel::before {
    left: -8px;
  }
  .vessel::after {
    right: -8px;
  }
  .bath {
    position: relative;
    display: flex;
    flex-direction: column-reverse;
    height: 100%;
    overflow: hidden;
    border-radius: 0 0 19px 19px;
    isolation: isolate;
  }
  .oven {
    padding-top: 2px;
    border-top-width: 3px;
    border-radius: 20px 20px 5px 5px;
  }
  .oven::before,
  .oven::after {
    content: none;
  }
  .oven .bath {
    border-radius: 15px 15px 1px 1px;
  }
  .segment {
    flex: none;
    background-color: var(--tint);
    transition: opacity 120ms;
  }
  .segment:nth-child(even) {
    background-color: var(--tint-soft);
  }
  .parted {
    box-shadow: inset 0 1px var(--surface);
  }
  .hatched {
    background-image: var(--hatching);
  }
  .faded {
    opacity: 0.25;
  }
  .minimum {
    position: absolute;
    inset-inline: 0;
    z-index: -1;
    border-top: 1px dashed var(--muted);
  }
</style>
