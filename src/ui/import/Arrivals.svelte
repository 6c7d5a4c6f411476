<!-- Takes a file that is dropped, or rows that are pasted, anywhere in the app. -->
<script lang="ts">
  import { t } from '../../messages';
  import { importFile, importText } from './incoming.svelte';

  let hovering = $state(false);

  function over(event: DragEvent): void {
    hovering = !!event.dataTransfer?.types.includes('Files');
    if (hovering) event.preventDefault();
  }

  function drop(event: DragEvent): void {
    hovering = false;
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    importFile(file);
  }

  function paste({ target, clipboardData }: ClipboardEvent): void {
    if (target instanceof Element && target.closest('input, textarea, dialog')) return;
    // Text comes first: a spreadsheet also puts a picture of the cells on the clipboard.
    const text = clipboardData?.getData('text/plain') ?? '';
    const file = clipboardData?.files[0];
    if (/\S[\r\n]+\s*\S/.test(text)) importText(text);
    else if (file) importFile(file);
  }
</script>

<svelte:window
  ondragover={over}
  ondragleave={({ relatedTarget }) => (hovering &&= !!relatedTarget)}
  ondrop={drop}
  onpaste={paste}
/>

{#if hovering}<div><h2>{t.importing.dropHere}</h2></div>{/if}

<style>
  div {
    position: fixed;
    inset: var(--gap);
    z-index: 10;
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in oklab, var(--accent-wash) 92%, transparent);
    pointer-events: none;
  }
</style>
