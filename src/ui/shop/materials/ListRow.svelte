<!-- A material or a family in its list. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    detail: string;
    figures?: string;
    onclick: () => void;
    children: Snippet;
  }
  let { detail, figures, onclick, children }: Props = $props();
</script>

<button {onclick}>
  <span class="grow">
    <strong class="clipped">{@render children()}</strong>
    <span class="clipped small muted">{detail}</span>
  </span>
  <span class="small muted figures">{figures}</span>
  <ChevronRight size={18} />
</button>

<style>
  button {
    display: flex;
    align-items: center;
    gap: var(--gap);
    width: 100%;
    min-height: var(--touch);
    padding: 8px 12px 8px 14px;
  }
  .clipped {
    display: block;
  }
  .figures {
    text-align: right;
    white-space: pre-line;
  }
</style>
