<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    accept: string;
    primary?: boolean;
    onfile: (file: File) => void;
    children: Snippet;
  }
  let { accept, primary, onfile, children }: Props = $props();
  let input: HTMLInputElement;

  function take(): void {
    const file = input.files?.[0];
    // Else choosing the same file again, corrected, would go unnoticed.
    input.value = '';
    if (file) onfile(file);
  }
</script>

<button type="button" class="button" class:primary onclick={() => input.click()}>{@render children()}</button>
<input type="file" hidden {accept} bind:this={input} onchange={take} />
