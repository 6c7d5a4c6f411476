<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { t } from '../../messages';
  import IconButton from '../components/IconButton.svelte';
  import Soon from '../components/Soon.svelte';
  import { workspace } from './workspace.svelte';

  function press(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    // A field has its own undo, and a dialog was opened on the state that undoing would replace.
    const typing = (event.target as Element).closest(
      'input:not([type=checkbox], [type=range]), textarea, dialog',
    );
    if (typing || !(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) workspace.redo();
    else workspace.undo();
  }
</script>

<svelte:window onkeydown={press} />

<div>
  <Soon>
    <IconButton
      icon={Undo}
      size={20}
      label={t.app.undoLast}
      disabled={!workspace.canUndo}
      onclick={() => workspace.undo()}
    />
    <IconButton
      icon={Redo}
      size={20}
      label={t.app.redo}
      disabled={!workspace.canRedo}
      onclick={() => workspace.redo()}
    />
  </Soon>
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: center;
    min-width: calc(2 * var(--touch));
    margin-top: auto;
  }
  @media (max-width: 899px) {
    div {
      margin: 8px 0;
      border-left: 1px solid var(--rule);
    }
  }
  @media (max-width: 699px) {
    div {
      margin: 0;
      border: 0;
    }
  }
</style>
