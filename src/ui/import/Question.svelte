<script lang="ts">
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import { t } from '../../messages';
  import type { Mapping, Question } from '../../sheets/reading';

  let {
    question,
    others,
    onanswer,
  }: { question: Question; others: number; onanswer: (answer: Mapping) => void } = $props();
</script>

<section class="card padded stack">
  <h2><CircleHelp size={22} />{t.importing.questions[question.kind]}</h2>
  <p>{question.text}</p>
  <div class="answers">
    {#each question.answers as { label, mapping }, index (index)}
      <button class="button" onclick={() => onanswer(mapping)}>{label}</button>
    {/each}
  </div>
  {#if others > 0}<p class="small muted">{t.importing.moreQuestions(others)}</p>{/if}
</section>

<style>
  section {
    border-color: var(--accent);
  }
  h2 {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  h2 :global(svg) {
    color: var(--accent);
  }
  .answers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 280px), 1fr));
    gap: var(--gap);
  }
  button {
    justify-content: start;
    min-height: 56px;
    padding: 8px 16px;
    overflow-wrap: anywhere;
    white-space: normal;
  }
</style>
