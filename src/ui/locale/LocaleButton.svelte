<script lang="ts">
  import Languages from '@lucide/svelte/icons/languages';
  import { LANGUAGES, t } from '../../messages';
  import { device } from './device.svelte';
</script>

<button class="button" onclick={() => (device.choosing = true)}>
  <Languages size={18} />
  <span class="unseen">{t.locale.title}</span>
  {LANGUAGES[device.locale.language]!.name} · {device.locale.unit}
</button>

<style>
  button {
    position: relative;
  }
</style>
