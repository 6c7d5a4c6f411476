<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let { label, text = $bindable() }: { label: string; text: string } = $props();
</script>

<div class="muted">
  <Search size={18} />
  <input class="control" type="search" aria-label={label} placeholder={label} bind:value={text} />
</div>

<style>
  div {
    position: relative;
    flex: 1 1 200px;
  }
  div :global(svg) {
    position: absolute;
    top: 13px;
    left: 12px;
  }
  input {
    padding-left: 38px;
    text-overflow: ellipsis;
    color: var(--ink);
  }
</style>
