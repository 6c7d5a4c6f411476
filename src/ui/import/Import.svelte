<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { t } from '../../messages';
  import Empty from '../components/Empty.svelte';
  import FileButton from '../components/FileButton.svelte';
  import Notice from '../components/Notice.svelte';
  import Screen from '../components/Screen.svelte';
  import { go, linkTo } from '../shell/route.svelte';
  import BadRows from './BadRows.svelte';
  import Columns from './Columns.svelte';
  import Destination from './Destination.svelte';
  import { FileReading } from './file-reading.svelte';
  import { importFile, incoming, SPREADSHEETS } from './incoming.svelte';
  import Preview from './Preview.svelte';
  import Question from './Question.svelte';

  let { file }: { file: File } = $props();
  const source = new FileReading(untrack(() => file));
  onDestroy(() => source.close());

  const reading = $derived(source.reading);
  const question = $derived(reading?.questions[0]);
  let correcting = $state(false);

  function finish(screen: string): void {
    source.remember();
    go(screen);
    // Else the browser's Back button would offer the same file again.
    incoming.file = undefined;
  }
</script>

<Screen title={t.importing.title} subject={file}>
  {#snippet actions()}
    <a class="button" href={linkTo(incoming.from)}>{t.app.cancel}</a>
    <FileButton accept={SPREADSHEETS} onfile={importFile}>{t.importing.otherFile}</FileButton>
  {/snippet}
  {#if source.error}<Notice tone="bad" text="{source.error} {t.importing.untouched}" />{/if}
  {#if source.recalled}
    <Notice text={t.importing.recalled}>
      <button class="button" onclick={() => source.startAfresh()}>{t.importing.startAfresh}</button>
    </Notice>
  {/if}
  {#if reading}
    {#if question}
      <Question
        {question}
        others={reading.questions.length - 1}
        onanswer={(answer) => {
          // Where one heading was unknown, others may be too.
          correcting ||= question.kind === 'column';
          source.choose(answer);
        }}
      />
    {:else if !source.error}
      <Preview {reading}>
        <button class="button" aria-expanded={correcting} onclick={() => (correcting = !correcting)}>
          {correcting ? t.importing.hideColumns : t.importing.correctColumns}
        </button>
      </Preview>
    {/if}
    {#if correcting || source.error || question?.kind === 'column'}<Columns
        {reading}
        {source}
        onchange={() => (correcting = true)}
      />{/if}
    {#if !question && !source.error}
      <BadRows problems={reading.problems} fixed={source.fixes.length} onfix={(fix) => source.fix(fix)} />
      <!-- While the file is read again, the orders in view are not the ones that would be taken. -->
      <fieldset class="stack" disabled={source.busy}>
        <Destination name={file.name.replace(/\.\w+$/, '')} {reading} onfinish={finish} />
      </fieldset>
    {/if}
  {:else if !source.error}
    <Empty text={t.importing.reading} />
  {/if}
</Screen>
