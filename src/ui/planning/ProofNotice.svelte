<!-- What "Prove it" is doing, or has found. -->
<script lang="ts">
  import { t } from '../../messages';
  import type { Proving } from './proving.svelte';

  let { proving }: { proving: Proving } = $props();
  const sentences = $derived(proving.sentences);
</script>

<div aria-live="polite">
  {#if sentences.length > 0}
    <div class="row small finding">
      <p>
        {#each sentences as sentence (sentence)}<span>{sentence}</span>{/each}
      </p>
      {#if proving.canTake}
        <button class="button" class:primary={!proving.isForDelivery} onclick={() => proving.take()}>
          {proving.isForDelivery ? t.proof.takeLoads : t.proof.take}
        </button>
      {/if}
    </div>
  {/if}
</div>

<style>
  .finding {
    padding: 7px 12px;
    border-top: 1px solid var(--rule);
  }
  p {
    display: flex;
    flex: 1 1 260px;
    flex-wrap: wrap;
    gap: 0 0.3em;
  }
</style>
