<script lang="ts">
  import Signpost from '@lucide/svelte/icons/signpost';
  import { t } from '../../messages';
  import { toasts } from '../shell/toasts.svelte';

  function start(): void {
    import('./walk').then(
      ({ startTour }) => startTour(),
      () => toasts.show({ text: t.app.notLoaded }),
    );
  }
</script>

<button class="button" onclick={start}><Signpost size={18} />{t.tour.start}</button>
