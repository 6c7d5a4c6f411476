<!-- What a customer names first: alloy, quantity, weight and date. They are cells of the grid around them. -->
<script lang="ts">
  import { isDay } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { MOST_KG, MOST_PIECES, type Order } from '../../foundry/order';
  import type { Shop } from '../../foundry/shop';
  import Field from '../components/Field.svelte';
  import NameField from '../components/NameField.svelte';
  import NumberField from '../components/NumberField.svelte';
  import WeightField from '../components/WeightField.svelte';

  interface Props {
    order: Order;
    shop: Shop;
    dueLabel?: string;
    /** The fault of an order that has neither weight. */
    weightNeeded?: string;
  }
  let { order = $bindable(), shop, dueLabel = t.fields.due, weightNeeded = t.app.needed }: Props = $props();
</script>

<NameField
  label={t.fields.alloy}
  name={order.alloy}
  suggestions={shop.families.flatMap(({ alloys }) => alloys)}
  oncommit={(alloy) => (order.alloy = alloy)}
/>
<NumberField
  label={t.fields.quantity}
  whole
  value={order.quantity}
  least={1}
  most={MOST_PIECES}
  oncommit={(quantity) => (order.quantity = quantity)}
/>
<WeightField
  label={t.fields.pieceKg}
  optional
  neededBecause={order.pouredKg === undefined ? weightNeeded : undefined}
  value={order.pieceKg}
  least={0.001}
  most={MOST_KG}
  oncommit={(kg) => (order.pieceKg = kg)}
/>
<Field
  type="date"
  label={dueLabel}
  text={order.due ?? ''}
  faultOf={(day) => (day === '' || isDay(day) ? undefined : t.app.enterDay)}
  oncommit={(day) => (order.due = day || undefined)}
/>
