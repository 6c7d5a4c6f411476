<!-- The capacity and the minimum of any furnace. -->
<script lang="ts">
  import { t } from '../../messages';
  import WeightField from '../components/WeightField.svelte';
  import { toasts } from '../shell/toasts.svelte';
  import CapacityField from './CapacityField.svelte';

  interface Size {
    capacityKg: number;
    minKg: number;
  }
  let {
    furnace,
    minimumLabel,
    hint,
    onchange,
  }: { furnace: Size; minimumLabel: string; hint?: string; onchange: (size: Partial<Size>) => void } =
    $props();

  /** A furnace made smaller than its minimum could take nothing, so the minimum keeps its share. */
  function resize(kg: number): void {
    const { capacityKg, minKg } = furnace;
    const fitting = minKg > kg ? Math.floor((minKg * kg) / capacityKg) : minKg;
    onchange({ capacityKg: kg, minKg: fitting });
    if (fitting !== minKg) toasts.show({ text: t.shop.minimumLowered(minKg, fitting) });
  }
</script>

<CapacityField {hint} value={furnace.capacityKg} oncommit={resize} />
<WeightField
  label={minimumLabel}
  value={furnace.minKg}
  least={0}
  most={furnace.capacityKg}
  oncommit={(minKg) => onchange({ minKg })}
/>
