<!-- "Print or export", for the header of any plan. Its pages also answer the browser's own print command. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import type { Origin } from '../../sheets/export/plan';
  import type { Tables } from '../../sheets/export/table';
  import type { SavedScenario } from '../../store/saved';
  import Dialog from '../components/Dialog.svelte';
  import Notice from '../components/Notice.svelte';
  import FileChoice from './FileChoice.svelte';
  import Paper from './Paper.svelte';

  interface Props {
    scenario: SavedScenario;
    origin: Origin;
    searching: boolean;
    words: { file: string; aboutFile: string; aboutPaper: string };
    tables: () => Tables;
    pageCount: number;
    /** A run of `Page`s. */
    pages: Snippet;
    /** Stands beside "Print", to choose what is printed. */
    choice?: Snippet;
    /** Stands first, to choose what is printed and exported alike. */
    scope?: Snippet;
    onclose?: () => void;
  }
  let { scenario, origin, searching, words, tables, pageCount, pages, choice, scope, onclose }: Props =
    $props();
  let open = $state(false);

  function close(): void {
    open = false;
    onclose?.();
  }
</script>

<button
  class="button opener"
  aria-label={t.exporting.handOut}
  title={t.exporting.handOut}
  disabled={searching}
  onclick={() => (open = true)}
>
  <Printer size={18} /><span>{t.exporting.handOut}</span>
</button>
{#if open}
  <Dialog title={t.exporting.handOut} onclose={close}>
    {#each origin.cautions as text (text)}<Notice tone="caution" {text} />{/each}
    {@render scope?.()}
    {#if pageCount > 0}
      <section class="stack">
        <div>
          <h3>{t.exporting.paper}</h3>
          <p class="muted">{words.aboutPaper}</p>
        </div>
        {@render choice?.()}
        <div class="row">
          <!-- The dialog stays open: a tablet lays the pages out again, by the same choice, after `print` returns. -->
          <button type="button" class="button primary" onclick={() => print()}>
            <Printer size={18} />{t.exporting.print}
          </button>
          <p class="muted">{t.exporting.pages(pageCount)}</p>
        </div>
      </section>
    {/if}
    <section class="stack">
      <div>
        <h3>{t.exporting.file}</h3>
        <p class="muted">{words.aboutFile}</p>
      </div>
      <FileChoice {scenario} contents={words.file} {tables} ondone={close} />
    </section>
  </Dialog>
{/if}
{#if pageCount > 0}<Paper>{@render pages()}</Paper>{/if}

<style>
  section + section {
    margin-top: 4px;
    padding-top: 16px;
    border-top: 1px solid var(--rule);
  }
  @media (min-width: 700px) and (max-width: 999px) {
    .opener {
      padding: 0;
    }
    .opener span {
      display: none;
    }
  }
</style>
