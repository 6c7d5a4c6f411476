<script lang="ts">
  import Share from '@lucide/svelte/icons/share';
  import { t } from '../../messages';
  import type { ScenarioLabel } from '../../store/saved';
  import { safety } from './safety.svelte';

  let { label, quiet }: { label: Pick<ScenarioLabel, 'id' | 'name' | 'demo'>; quiet?: boolean } = $props();
</script>

<button
  class="button icon"
  class:quiet
  aria-label={t.backup.sendNamed(label.name)}
  title={t.backup.send}
  onclick={() => (safety.backingUp = label)}
>
  <Share size={18} />
</button>
