<!-- Messages and formats are not reactive, so a new locale builds the screens anew. Work and searches live outside them. -->
<script lang="ts">
  import App from '../shell/App.svelte';
  import { device } from './device.svelte';
  import LocaleDialog from './LocaleDialog.svelte';
</script>

{#key device.locale}
  <App />
  {#if device.choosing}<LocaleDialog />{/if}
{/key}
