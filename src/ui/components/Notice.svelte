<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  interface Props {
    tone?: 'plain' | 'caution' | 'bad';
    text: string;
    /** Buttons. */
    children?: Snippet;
  }
  let { tone = 'plain', text, children }: Props = $props();
</script>

<div class="notice row" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  <p>
    {#if tone === 'plain'}<Info size={20} />{:else}<TriangleAlert size={20} />{/if}
    <span>{text}</span>
  </p>
  {@render children?.()}
</div>

<style>
  .notice {
    --tone: var(--muted);
    padding: 6px 6px 6px 14px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  [data-tone='caution'] {
    --tone: var(--caution);
    background: var(--caution-wash);
  }
  [data-tone='bad'] {
    --tone: var(--bad);
    background: var(--bad-wash);
  }
  p {
    display: flex;
    flex: 1 1 260px;
    gap: 10px;
    padding: 6px 8px 6px 0;
    color: var(--tone);
  }
  span {
    color: var(--ink);
    overflow-wrap: anywhere;
  }
</style>
