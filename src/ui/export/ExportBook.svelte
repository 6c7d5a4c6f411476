<script lang="ts">
  import { t } from '../../messages';
  import { bookTables } from '../../sheets/export/book';
  import type { SavedScenario } from '../../store/saved';
  import ExportButton from './ExportButton.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
</script>

<ExportButton
  {scenario}
  title={t.exporting.exportBook}
  about={t.exporting.aboutBook}
  disabled={scenario.book.length === 0}
  contents={t.exporting.files.orders}
  tables={() => bookTables(scenario.book.map(({ order }) => order))}
/>
