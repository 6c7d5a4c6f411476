<!-- The schedule's pins, each with the way to its task and the way out. -->
<script lang="ts">
  import { t } from '../../messages';
  import Card from '../components/Card.svelte';
  import Paged from '../components/Paged.svelte';
  import type { TaskHand } from './hand.svelte';
  import { placeOf } from './words';

  let { hand }: { hand: TaskHand } = $props();
  const pins = $derived(hand.marks.pins);
</script>

{#if pins.length > 0}
  <Card list title={t.tasks.pins(pins.length)} hint={t.tasks.pinsHint} label={t.tasks.pins(pins.length)}>
    {#snippet actions()}
      <button class="button" onclick={() => hand.unpinAll()}>{t.tasks.unpinAll}</button>
    {/snippet}
    <Paged items={pins.toReversed()} first={5}>
      {#snippet row(pin)}
        {@const title = hand.titleOf(pin.steps)}
        {@const task = pin.steps.map((step) => hand.taskWith(step)).find(Boolean)}
        <div class="row pin">
          <p class="grow">
            <strong class="clipped">{title}</strong>
            <span class="small muted">{placeOf(pin)}</span>
            {#if !task}<span class="badge">{t.tasks.lapsed}</span>{/if}
          </p>
          {#if task}
            <button
              class="button quiet"
              aria-label={t.tasks.changeNamed(title)}
              onclick={() => hand.pick(task)}
            >
              {t.tasks.change}
            </button>
          {/if}
          <button class="button" aria-label={t.tasks.unpinNamed(title)} onclick={() => hand.unpin(pin)}>
            {t.tasks.unpin}
          </button>
        </div>
      {/snippet}
    </Paged>
  </Card>
{/if}

<style>
  .pin {
    justify-content: end;
    padding: 6px 14px;
  }
  .grow {
    flex-basis: 200px;
  }
</style>
