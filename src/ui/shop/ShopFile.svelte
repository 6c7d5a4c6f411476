<!-- The shop as a file, to set up another device or the command line. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { withFamiliesFor } from '../../foundry/shop/families';
  import { t } from '../../messages';
  import { checkShopFileSize, parseShopFile, writeShopFile } from '../../foundry/shop/file';
  import { fileName } from '../../sheets/export/file-name';
  import type { SavedScenario } from '../../store/saved';
  import FileButton from '../components/FileButton.svelte';
  import { downloadMade } from '../export/download';
  import { messageOf } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';

  /** `onfault` gets nothing once a file has loaded. */
  let { scenario, onfault }: { scenario: SavedScenario; onfault: (fault?: string) => void } = $props();

  function save(): void {
    const make = (): Blob => new Blob([writeShopFile(scenario.shop)], { type: 'application/json' });
    void downloadMade(make, fileName(scenario, t.exporting.files.shop, 'json'));
  }

  async function load(file: File): Promise<void> {
    const { id } = scenario;
    try {
      checkShopFileSize(file.size);
      const loaded = parseShopFile(await file.text());
      if (workspace.current?.id !== id) return;
      const alloys = workspace.current.book.map(({ order }) => order.alloy);
      const shop = withFamiliesFor(loaded, alloys);
      workspace.changeWithUndo({ shop }, t.shopFile.loaded(shop.families.length - loaded.families.length));
      onfault();
    } catch (error) {
      onfault(t.shopFile.notLoaded(file.name, messageOf(error)));
    }
  }
</script>

<FileButton accept=".json,application/json" onfile={load}>
  <FolderOpen size={18} />{t.shopFile.load}
</FileButton>
<button class="button" onclick={save}><Download size={18} />{t.shopFile.save}</button>
