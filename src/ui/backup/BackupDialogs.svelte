<!-- Backing up and restoring can begin on any screen, and load only when they do. -->
<script lang="ts">
  import { safety } from './safety.svelte';
</script>

{#if safety.backingUp}
  {#await import('./BackupDialog.svelte') then { default: BackupDialog }}<BackupDialog />{/await}
{:else if safety.restoring}
  {#await import('./RestoreDialog.svelte') then { default: RestoreDialog }}{#key safety.restoring}<RestoreDialog
      />{/key}{/await}
{/if}
