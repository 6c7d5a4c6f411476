<!-- Asks in place for the little that a planner needs before its first plan. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { ifValid } from '../components/validity';

  interface Props {
    question: string;
    hint: string;
    submitLabel: string;
    onsubmit: () => void;
    children: Snippet;
  }
  let { question, hint, submitLabel, onsubmit, children }: Props = $props();
</script>

<form class="card padded stack" novalidate onsubmit={ifValid(onsubmit)}>
  <div>
    <h2>{question}</h2>
    <p class="muted">{hint}</p>
  </div>
  {@render children()}
  <button class="button primary">{submitLabel}</button>
</form>

<style>
  form {
    width: min(100%, 420px);
    margin: 32px auto;
  }
</style>
