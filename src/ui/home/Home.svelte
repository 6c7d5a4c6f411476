<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Download from '@lucide/svelte/icons/download';
  import FileSpreadsheet from '@lucide/svelte/icons/file-spreadsheet';
  import { t } from '../../messages';
  import SafetyCard from '../backup/SafetyCard.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Logo from '../components/Logo.svelte';
  import Segments from '../components/Segments.svelte';
  import { importFile, SPREADSHEETS } from '../import/incoming.svelte';
  import PasteButton from '../import/PasteButton.svelte';
  import LocaleButton from '../locale/LocaleButton.svelte';
  import { offline } from '../shell/offline.svelte';
  import { chooseTheme, theme, THEMES } from '../shell/theme.svelte';
  import { messageOf, toasts } from '../shell/toasts.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import Demos from './Demos.svelte';
  import Scenarios from './Scenarios.svelte';

  const WARM_UP_AFTER_MS = 300;

  // Whatever is tapped here leads to a plan, so that gets ready while the user reads.
  $effect(() => {
    const timer = setTimeout(() => import('./warm-up').catch(() => {}), WARM_UP_AFTER_MS);
    return () => clearTimeout(timer);
  });

  function saveTemplate(): void {
    import('../export/download').then(
      ({ downloadTemplate }) => downloadTemplate(),
      (error) => toasts.show({ text: t.exporting.failed(messageOf(error)), lasting: true }),
    );
  }
</script>

<svelte:head><title>{t.app.name}</title></svelte:head>

<div class="page">
  <div class="column">
    <header>
      <Logo size={56} />
      <div class="pitch">
        <h1>{t.app.name}</h1>
        <p class="muted">{t.home.promise}</p>
      </div>
      <LocaleButton />
    </header>

    <section class="card open row">
      <div class="pitch">
        <h2>{t.home.ownOrders}</h2>
        <p class="muted">{t.home.ownOrdersHint}</p>
      </div>
      <FileButton primary accept={SPREADSHEETS} onfile={importFile}>
        <FileSpreadsheet size={20} />{t.home.open}
      </FileButton>
      <div class="row others">
        <PasteButton />
        <button class="button quiet" onclick={saveTemplate}>
          <Download size={18} />{t.home.template}
        </button>
      </div>
    </section>

    {#if workspace.labels.length > 0}<Scenarios />{/if}

    <Demos />

    <SafetyCard />

    <footer class="row">
      <p class="small muted">
        {#if offline.ready}<span class="good"><CircleCheck size={16} />{t.home.offlineReady}</span>{/if}
        {t.home.private}
      </p>
      <Segments
        label={t.home.theme}
        value={theme()}
        options={THEMES}
        nameOf={(name) => t.home.themes[name]}
        onchoose={chooseTheme}
      />
    </footer>
  </div>
</div>

<style>
  .page {
    display: flex;
    flex: 1;
    padding: 32px var(--gutter);
    overflow-y: auto;
  }
  .column {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 28px;
    width: min(100%, 760px);
    margin: auto;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 16px;
  }
  h1 {
    font-size: 2rem;
  }
  .open {
    gap: 16px 24px;
    padding: 24px 24px 8px;
  }
  .others {
    row-gap: 0;
    flex-basis: 100%;
    margin: -6px -10px 0;
  }
  .pitch,
  footer p {
    flex: 1 1 280px;
  }
  .good {
    display: flex;
    align-items: center;
    gap: 6px;
    font-weight: 580;
  }
  @media (max-width: 600px) {
    .page {
      padding-block: 16px;
    }
    .column {
      gap: 20px;
    }
    .open {
      padding: 16px 16px 4px;
    }
  }
</style>
