<!-- What a furnace holds. -->
<script lang="ts">
  import { t } from '../../messages';
  import { MOST_KG } from '../../foundry/order';
  import WeightField from '../components/WeightField.svelte';

  let field: { value: number | undefined; hint?: string; oncommit: (kg: number) => void } = $props();
</script>

<WeightField label={t.shop.capacity} whole least={1} most={MOST_KG} {...field} />
