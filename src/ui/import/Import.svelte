<script lang="ts">
  import { t } from '../../foundry/messages';
  import Empty from '../components/Empty.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import Paged from '../components/Paged.svelte';
  import Screen from '../components/Screen.svelte';
  import { linkTo } from '../shell/route.svelte';
  import { messageOf } from '../shell/toasts.svelte';
  import { today } from '../shell/today.svelte';
  import { importFile, SPREADSHEETS } from './incoming.svelte';
  import NewScenario from './NewScenario.svelte';
  import Preview from './Preview.svelte';
  import { readInWorker } from './read';

  let { file }: { file: File } = $props();
</script>

<Screen title={t.importing.title} subject={file}>
  {#snippet actions()}
    <a class="button" href={linkTo('home')}>{t.app.cancel}</a>
    <FileButton accept={SPREADSHEETS} onfile={importFile}>{t.importing.otherFile}</FileButton>
  {/snippet}
  {#await readInWorker(file, { today: today() })}
    <Empty text={t.importing.reading} />
  {:then reading}
    <Preview {reading} />
    {#if reading.problems.length > 0}
      <section class="card">
        <h2 class="padded bad">
          {t.importing.badRows(new Set(reading.problems.map(({ row }) => row)).size)}
        </h2>
        <Paged items={reading.problems} first={5}>
          {#snippet row(problem)}
            <p class="padded">
              <strong>{t.importing.place(problem.row, problem.column)}</strong>
              {problem.message}
            </p>
          {/snippet}
        </Paged>
      </section>
    {/if}
    <NewScenario name={file.name.replace(/\.\w+$/, '')} orders={reading.orders} />
  {:catch error}
    <Notice tone="bad" text={messageOf(error)} />
  {/await}
</Screen>
