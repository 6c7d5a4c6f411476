<script lang="ts">
  import { t } from '../../messages';
  import Key from '../components/Key.svelte';
  import { PRIORITY_PARTS } from './priority-parts';
</script>

<Key entries={PRIORITY_PARTS.map(({ part, colour }) => ({ name: t.orders.parts[part], colour }))} />
