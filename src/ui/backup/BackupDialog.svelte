<!-- The file is ready before the tap, because a browser opens its share sheet only straight after one. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Share from '@lucide/svelte/icons/share';
  import { t } from '../../messages';
  import { quoted } from '../../messages/format';
  import { fileName } from '../../sheets/export/file-name';
  import { writeBackup } from '../../store/backup';
  import type { SavedScenario } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import { download } from '../export/download';
  import { messageOf } from '../shell/toasts.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { safety } from './safety.svelte';
  import { canShare } from './sharing';

  const subject = safety.backingUp!;
  const close = (): void => void (safety.backingUp = undefined);
  let faults = $state<string[]>([]);

  async function prepare(): Promise<{ ids: string[]; file: File; shareable?: File }> {
    const scenarios: SavedScenario[] = [];
    for (const id of subject === 'all' ? workspace.allIds() : [subject.id])
      await workspace.read(id).then(
        (scenario) => scenario && scenarios.push(scenario),
        (error) => faults.push(messageOf(error)),
      );
    const text = writeBackup({
      madeAt: Date.now(),
      scenarios,
      mappings: subject === 'all' ? await workspace.mappings() : [],
    });
    const fileOf = (extension: string, type: string): File =>
      new File([text], fileName(subject === 'all' ? t.app : subject, t.backup.file(today()), extension), {
        type,
      });
    const file = fileOf('json', 'application/json');
    // Chrome says that it can share JSON, and then refuses; every browser shares text.
    const shareable = [fileOf('txt', 'text/plain')].find(canShare);
    return { ids: scenarios.map(({ id }) => id), file, shareable };
  }

  function finish(ids: string[]): void {
    safety.backedUp(ids);
    close();
  }

  async function share(file: File, ids: string[]): Promise<void> {
    try {
      await navigator.share({ files: [file] });
      finish(ids);
    } catch (error) {
      if ((error as Error).name !== 'AbortError') faults.push(t.backup.notShared(messageOf(error)));
    }
  }

  const prepared = prepare();
</script>

<Dialog title={subject === 'all' ? t.backup.all : t.backup.sendNamed(quoted(subject.name))} onclose={close}>
  {#each faults as text, index (index)}<Notice tone="bad" {text} />{/each}
  {#await prepared}
    <p class="muted" role="status">{t.backup.preparing}</p>
  {:then { ids, file, shareable }}
    {#if ids.length > 0}
      <p>{subject === 'all' ? t.backup.aboutAll(ids.length) : t.backup.aboutOne}</p>
      <div class="row">
        {#if shareable}<button type="button" class="button primary" onclick={() => share(shareable, ids)}>
            <Share size={18} />{t.backup.share}
          </button>{/if}
        <button
          type="button"
          class="button"
          class:primary={!shareable}
          onclick={() => {
            download(file, file.name);
            finish(ids);
          }}
        >
          <Download size={18} />{t.backup.download}
        </button>
      </div>
    {/if}
  {:catch error}
    <Notice tone="bad" text={t.exporting.failed(messageOf(error))} />
  {/await}
</Dialog>
