<script lang="ts">
  import { t } from '../../messages';
  import { historyTables } from '../../sheets/export/history';
  import type { SavedScenario } from '../../store/saved';
  import ExportButton from '../export/ExportButton.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
</script>

<ExportButton
  {scenario}
  title={t.history.export}
  about={t.history.aboutExport}
  disabled={!scenario.done?.length}
  contents={t.history.file}
  tables={() => historyTables(scenario.done!)}
/>
