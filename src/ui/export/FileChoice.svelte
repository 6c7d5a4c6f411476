<!-- A button for each format. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { t } from '../../messages';
  import { fileName } from '../../sheets/export/file-name';
  import type { Tables } from '../../sheets/export/table';
  import { FORMATS, type Format } from '../../sheets/export/write';
  import type { SavedScenario } from '../../store/saved';
  import { downloadTables } from './download';

  interface Props {
    scenario: SavedScenario;
    /** What the file holds, for its name. */
    contents: string;
    tables: () => Tables;
    ondone: () => void;
  }
  let { scenario, contents, tables, ondone }: Props = $props();
  let writing = $state(false);

  async function save(format: Format): Promise<void> {
    writing = true;
    await downloadTables(tables, format, fileName(scenario, contents, format));
    writing = false;
    ondone();
  }
</script>

<div class="row">
  {#each FORMATS as format (format)}
    <button type="button" class="button" disabled={writing} onclick={() => save(format)}>
      <Download size={18} />{t.exporting.formats[format]}
    </button>
  {/each}
  <p class="muted" role="status">{writing ? t.exporting.writing : ''}</p>
</div>
