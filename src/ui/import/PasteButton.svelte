<!-- A tablet can paste only into a field. -->
<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { t } from '../../messages';
  import Dialog from '../components/Dialog.svelte';
  import { importText } from './incoming.svelte';

  let open = $state(false);
  let text = $state('');
</script>

<button class="button quiet" onclick={() => (open = true)}>
  <ClipboardPaste size={18} />{t.importing.paste}
</button>

{#if open}
  <Dialog
    title={t.importing.paste}
    submitLabel={t.importing.readPasted}
    onsubmit={() => importText(text)}
    onclose={() => (open = false)}
  >
    <label class="stack">
      <span class="muted">{t.importing.pasteHint}</span>
      <textarea class="control" required wrap="off" bind:value={text}></textarea>
    </label>
  </Dialog>
{/if}

<style>
  textarea {
    height: 200px;
    padding: 10px 12px;
    color: inherit;
    font-family: inherit;
    resize: none;
  }
</style>
