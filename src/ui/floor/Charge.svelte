<!-- A heat's family, or a load's cooling method. -->
<script lang="ts">
  import { t } from '../../messages';
  import type { Department, DoneTicket } from '../../foundry/tickets';
  import Swatch from '../components/Swatch.svelte';

  let { department, charge }: { department: Department; charge: DoneTicket['charge'] } = $props();
</script>

{#if charge}
  <Swatch name={department === 'treat' ? t.treat.cooling(charge.of) : charge.of} colour={charge.colour} />
{/if}
