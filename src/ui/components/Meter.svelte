<!-- A bar of parts laid end to end. It only illustrates: its figures stand beside it as text. -->
<script lang="ts">
  let { parts }: { parts: readonly { share: number; colour: string }[] } = $props();
</script>

<span class="meter" aria-hidden="true">
  {#each parts as { share, colour }, index (index)}
    <span style:width="{100 * share}%" style:background={colour}></span>
  {/each}
</span>

<style>
  .meter {
    display: flex;
    height: var(--meter-height, 8px);
    overflow: hidden;
    border-radius: 4px;
    background: var(--sunken);
  }
</style>
