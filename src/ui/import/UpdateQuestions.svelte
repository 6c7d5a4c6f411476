<!-- What only the user knows about a later export. An answer stays in view, to be changed. -->
<script lang="ts">
  import { labelOf } from '../../planners/label';
  import type { BookUpdate, Keeping } from '../../foundry/book/update';
  import { BOOKING_MOMENTS, type BookingMoment } from '../../foundry/shop';
  import { t } from '../../messages';
  import { lineName } from '../../planners/by-hand/rules';
  import LineName from '../planning/LineName.svelte';
  import { workspace } from '../shell/workspace.svelte';

  interface Props {
    update: BookUpdate;
    keep: Keeping;
    booksOffAt?: BookingMoment;
    onsay: (said: Partial<Keeping>) => void;
    onbooking: (moment: BookingMoment) => void;
  }
  let { update, keep, booksOffAt, onsay, onbooking }: Props = $props();

  const fall = $derived(workspace.current?.shop.booksOffAt ? undefined : update.fallen[0]);
</script>

{#snippet answer(label: string, chosen: boolean, onclick: () => void)}
  <button class="button" aria-pressed={chosen} {onclick}>{label}</button>
{/snippet}

{#if fall}
  <section class="card padded stack" class:open={!booksOffAt}>
    <h2>{t.importing.askBooking}</h2>
    <p>{t.importing.whyBooking(lineName(fall.line), fall.before, fall.after, fall.made)}</p>
    <div class="pair">
      {#each BOOKING_MOMENTS as moment (moment)}
        {@render answer(t.importing.bookingMoments[moment], booksOffAt === moment, () => onbooking(moment))}
      {/each}
    </div>
  </section>
{/if}

{#each update.twins as { typed, order } (typed.key)}
  {@const same = keep.same?.[typed.key]}
  <section class="card padded stack" class:open={same === undefined}>
    <h2>{t.importing.askTwin}</h2>
    <div class="pair">
      {#each [typed, { key: '', order }] as line (line.key)}
        <div>
          <p class="small muted">{line === typed ? t.importing.typedHere : t.importing.newInFile}</p>
          <LineName line={{ ...labelOf(line), pieces: line.order.quantity }} />
        </div>
      {/each}
      {#each [true, false] as yes (yes)}
        {@render answer(yes ? t.importing.sameOrder : t.importing.twoOrders, same === yes, () =>
          onsay({ same: { ...keep.same, [typed.key]: yes } }),
        )}
      {/each}
    </div>
  </section>
{/each}

<style>
  .open {
    border-color: var(--accent);
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--gap);
  }
  button {
    white-space: normal;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
</style>
