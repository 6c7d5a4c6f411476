<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { dayOf } from '../../foundry/calendar';
  import { t } from '../../foundry/messages';
  import type { ScenarioLabel } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';
  import NameField from '../components/NameField.svelte';
  import Paged from '../components/Paged.svelte';
  import { go } from '../shell/route.svelte';
  import { workspace } from '../shell/workspace.svelte';

  let renaming = $state<{ id: string; name: string }>();
  let deleting = $state.raw<ScenarioLabel>();

  async function open(id: string): Promise<void> {
    await workspace.open(id);
    if (workspace.current?.id === id) go('melt');
  }

  async function rename({ id, name }: { id: string; name: string }): Promise<void> {
    await workspace.open(id);
    if (workspace.current?.id === id) workspace.change({ name });
  }
</script>

<section class="stack">
  <h2>{t.home.scenarios}</h2>
  <div class="card">
    <Paged items={workspace.labels} first={4}>
      {#snippet row(label)}
        <div class="scenario">
          <button class="grow" onclick={() => open(label.id)}>
            <span class="name">
              <strong class="clipped">{label.name}</strong>
              {#if label.demo}<span class="badge">{t.app.madeUp}</span>{/if}
              {#if label.id === workspace.current?.id}<span class="badge accent">{t.home.isOpen}</span>{/if}
            </span>
            <span class="small muted">{t.home.about(label.lines, dayOf(new Date(label.changedAt)))}</span>
          </button>
          <button
            class="button quiet icon"
            aria-label={t.home.rename(label.name)}
            onclick={() => (renaming = { ...label })}
          >
            <Pencil size={18} />
          </button>
          <button
            class="button quiet icon"
            aria-label={t.app.deleteNamed(label.name)}
            onclick={() => (deleting = label)}
          >
            <Trash size={18} />
          </button>
        </div>
      {/snippet}
    </Paged>
  </div>
</section>

{#if renaming}
  <Dialog
    title={t.home.renameTitle}
    onsubmit={() => rename(renaming!)}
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
    title={t.app.deleteNamed(deleting.name)}
    submitLabel={t.app.delete}
    onsubmit={() => workspace.delete(deleting!)}
    onclose={() => (deleting = undefined)}
  >
    <p>{t.home.deleteWarning(deleting.lines)}</p>
  </Dialog>
{/if}

<style>
  .scenario {
    display: flex;
    align-items: center;
    padding-right: 8px;
  }
  .grow {
    padding: 10px 16px;
  }
  .name {
    display: flex;
    align-items: center;
    gap: 8px;
  }
</style>
