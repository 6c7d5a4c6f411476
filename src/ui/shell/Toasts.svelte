<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../messages';
  import { toasts } from './toasts.svelte';
</script>

<div class="toasts" role="status">
  {#each toasts.shown as toast (toast)}
    <div class="toast">
      <span class="grow">{toast.text}</span>
      {#if toast.action}
        <button
          class="action"
          onclick={() => {
            toast.action?.run();
            toasts.close(toast);
          }}
        >
          {toast.action.label}
        </button>
      {/if}
      <button class="action" aria-label={t.app.close} onclick={() => toasts.close(toast)}>
        <X size={18} />
      </button>
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: absolute;
    inset: auto var(--gutter) var(--gutter);
    z-index: 5;
    display: grid;
    justify-items: center;
    gap: 8px;
    pointer-events: none;
  }
  .toast {
    display: flex;
    align-items: center;
    max-width: 620px;
    padding: 4px 4px 4px 16px;
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--page);
    box-shadow: var(--shadow);
    pointer-events: auto;
  }
  span {
    padding: 8px 8px 8px 0;
    overflow-wrap: anywhere;
  }
  .action {
    display: grid;
    place-items: center;
    min-width: var(--touch);
    height: var(--touch);
    padding: 0 12px;
    font-weight: 680;
    text-decoration: underline;
  }
</style>
