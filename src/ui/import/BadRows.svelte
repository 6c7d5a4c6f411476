<script lang="ts">
  import { t } from '../../messages';
  import type { Fix, RowProblem } from '../../sheets/reading';
  import Notice from '../components/Notice.svelte';
  import Paged from '../components/Paged.svelte';

  let { problems, fixed, onfix }: { problems: RowProblem[]; fixed: number; onfix: (fix: Fix) => void } =
    $props();
  const rows = $derived(new Set(problems.map(({ row }) => row)).size);

  /** Also on leaving the field, so that a typed correction is never left behind. */
  function submit(event: Event & { currentTarget: HTMLFormElement }, { row, index }: RowProblem): void {
    event.preventDefault();
    onfix({ row, index: index!, text: String(new FormData(event.currentTarget).get('text')) });
  }
</script>

{#if rows > 0}
  <section class="card">
    <header>
      <h2 class="bad">{t.importing.badRows(rows)}</h2>
      <p class="small">{t.importing.badRowsHint}</p>
    </header>
    <Paged items={problems} first={4}>
      {#snippet row(problem)}
        {@const place = t.importing.place(problem.row, problem.column)}
        <div class="problem row">
          <p><strong>{place}</strong><br /><span class="small">{problem.message}</span></p>
          {#if problem.index !== undefined}
            {#key place}
              <form onchange={(event) => submit(event, problem)} onsubmit={(event) => submit(event, problem)}>
                <input
                  class="control"
                  name="text"
                  autocomplete="off"
                  aria-label={place}
                  defaultValue={problem.value}
                />
                <button class="button">{t.importing.fix}</button>
              </form>
            {/key}
          {/if}
        </div>
      {/snippet}
    </Paged>
  </section>
{:else if fixed > 0}
  <Notice text={t.importing.allFixed(fixed)} />
{/if}

<style>
  section {
    overflow: hidden;
  }
  header {
    padding: 10px 16px;
    background: var(--bad-wash);
  }
  .problem {
    padding: 8px 16px;
  }
  .problem p {
    flex: 1 1 280px;
    overflow-wrap: anywhere;
  }
  form {
    display: flex;
    flex: 0 1 260px;
    gap: 8px;
  }
</style>
