<!-- A modal form. It is open for as long as it is rendered, and submits only when all its fields are valid. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy, tick, type Snippet } from 'svelte';
  import { t } from '../../messages';
  import IconButton from './IconButton.svelte';
  import { ifValid } from './validity';

  interface Props {
    title: string;
    submitLabel?: string;
    onsubmit?: () => void;
    onclose: () => void;
    /** Buttons at the far end from "Save". */
    aside?: Snippet;
    children: Snippet;
  }
  let { title, submitLabel = t.app.save, onsubmit, onclose, aside, children }: Props = $props();
  const id = $props.id();

  // A dialog that is removed, and not closed, does not give the focus back by itself.
  const opener = document.activeElement as HTMLElement | null;
  onDestroy(async () => {
    await tick();
    if (document.activeElement === document.body) opener?.focus({ preventScroll: true });
  });

  function submit(): void {
    onsubmit?.();
    onclose();
  }
</script>

<dialog class="card" aria-labelledby={id} {onclose} {@attach (dialog) => dialog.showModal()}>
  <form novalidate onsubmit={ifValid(submit)}>
    <header class="row">
      <!-- Focus starts on the title, so that a tablet's keyboard does not jump up over the form. -->
      <!-- svelte-ignore a11y_autofocus -->
      <h2 {id} class="grow two-lines" tabindex="-1" autofocus>{title}</h2>
      <IconButton icon={X} size={20} label={t.app.close} onclick={onclose} />
    </header>
    <div class="body stack">{@render children()}</div>
    {#if onsubmit}
      <footer class="row">
        <span class="grow">{@render aside?.()}</span>
        <button type="button" class="button" onclick={onclose}>{t.app.cancel}</button>
        <button class="button primary">{submitLabel}</button>
      </footer>
    {/if}
  </form>
</dialog>

<style>
  dialog {
    width: var(--dialog-width, 640px);
    max-width: calc(100vw - 16px);
    max-height: none;
    padding: 0;
    color: inherit;
    box-shadow: var(--shadow);
  }
  dialog::backdrop {
    background: rgb(10 11 14 / 0.55);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100dvh - 32px);
  }
  header {
    padding: 8px 8px 4px 20px;
  }
  h2 {
    outline: none;
  }
  .body {
    padding: 4px 20px 20px;
    overflow-y: auto;
  }
  footer {
    padding: 12px 20px;
    border-top: 1px solid var(--rule);
  }
  @media (max-width: 600px) {
    header {
      padding-left: 14px;
    }
    .body,
    footer {
      padding-inline: 14px;
    }
    footer {
      column-gap: 8px;
    }
    footer :global(.button) {
      padding: 0 12px;
    }
  }
</style>
