<script lang="ts">
  import { dayOf, momentOf } from '../../foundry/calendar';
  import { t } from '../../messages';
  import type { Arrival, Way } from '../../store/restore';
  import Notice from '../components/Notice.svelte';

  let { arrival, way = $bindable() }: { arrival: Arrival; way: Way } = $props();

  const { theirs, ours, ways } = $derived(arrival);

  const mergeOf = (option: Way): Arrival['merge'] =>
    option === 'merge' || option === 'update' ? arrival[option] : undefined;
  const about = $derived.by(() => {
    if (ways.length === 1) return t.backup.alreadyHere;
    if (typeof ours === 'object')
      return t.backup.states.here(momentOf(new Date(theirs.changedAt)), momentOf(new Date(ours.changedAt)));
    return ours ? t.backup.states[ours] : t.home.about(theirs.book.length, dayOf(new Date(theirs.changedAt)));
  });
</script>

<div class="card padded" role="radiogroup" aria-label={theirs.name}>
  <h3 class="clipped">{theirs.name}</h3>
  <p class="small muted">{about}</p>
  {#each ways.length > 1 ? ways : [] as option (option)}
    {@const merge = mergeOf(option)}
    <label class="tick">
      <input type="radio" name={theirs.id} value={option} bind:group={way} />{t.backup.ways[option](
        merge ? merge.added.length + merge.samples : 0,
        merge?.takenBack.length ?? 0,
      )}
    </label>
  {/each}
  {#each ['doubled', 'surplus', 'stuck'] as const as kind (kind)}
    {@const count = mergeOf(way)?.[kind].length}
    {#if count}<Notice tone="caution" text={t.backup[kind](count)} />{/if}
  {/each}
</div>
