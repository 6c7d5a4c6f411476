<!-- Copy, rename and delete, for any stored scenario. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { t } from '../../messages';
  import { quoted } from '../../messages/format';
  import type { ScenarioLabel } from '../../store/saved';
  import SendButton from '../backup/SendButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import IconButton from '../components/IconButton.svelte';
  import NameField from '../components/NameField.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { copyScenario, deleteScenario, renameScenario } from './scenarios';

  let { label }: { label: ScenarioLabel } = $props();

  let renaming = $state<{ id: string; name: string }>();
  let deleting = $state.raw<ScenarioLabel>();
</script>

<button
  class="button quiet"
  aria-label={t.whatIf.copyNamed(label.name)}
  onclick={() => copyScenario(label.id)}
>
  <Copy size={18} />{t.whatIf.copy}
</button>
<SendButton {label} quiet />
<IconButton icon={Pencil} label={t.home.rename(label.name)} onclick={() => (renaming = { ...label })} />
<IconButton icon={Trash} label={t.app.deleteNamed(label.name)} onclick={() => (deleting = label)} />

{#if renaming}
  <Dialog
    title={t.home.renameTitle}
    onsubmit={() => renameScenario(renaming!.id, renaming!.name)}
    onclose={() => (renaming = undefined)}
  >
    <NameField
      label={t.app.nameLabel}
      name={renaming.name}
      taken={workspace.labels.filter(({ id }) => id !== renaming?.id).map(({ name }) => name)}
      oncommit={(name) => (renaming!.name = name)}
    />
  </Dialog>
{:else if deleting}
  <Dialog
    title={t.app.deleteNamed(quoted(deleting.name))}
    submitLabel={t.app.delete}
    onsubmit={() => deleteScenario(deleting!)}
    onclose={() => (deleting = undefined)}
  >
    <p>{t.home.deleteWarning(deleting.lines)}</p>
  </Dialog>
{/if}
