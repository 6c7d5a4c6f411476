<!-- A card of quick changes. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, action, children }: { title: string; action?: Snippet; children: Snippet } = $props();
</script>

<section class="card" aria-label={title}>
  <header class="row">
    <h2 class="grow">{title}</h2>
    {@render action?.()}
  </header>
  {@render children()}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    padding: 6px 10px 10px 16px;
  }
  header {
    min-height: var(--touch);
  }
</style>
