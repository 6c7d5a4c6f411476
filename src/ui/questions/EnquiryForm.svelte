<!-- The four things that a customer names first. All else of an order is one tap away. -->
<script lang="ts">
  import { t } from '../../messages';
  import type { Order } from '../../foundry/order';
  import type { Shop } from '../../foundry/shop';
  import Dialog from '../components/Dialog.svelte';
  import { ifValid } from '../components/validity';
  import { fieldText } from '../orders/field-text';
  import KeyFields from '../orders/KeyFields.svelte';
  import OrderFields from '../orders/OrderFields.svelte';

  interface Props {
    order: Order;
    shop: Shop;
    answered: boolean;
    onask: () => void;
  }
  let { order = $bindable(), shop, answered, onask }: Props = $props();
  let detailed = $state<Order>();

  const IN_FORM: (keyof Order)[] = ['alloy', 'quantity', 'pieceKg', 'due'];
  const details = $derived(
    (Object.keys(order) as (keyof Order)[]).filter(
      (field) => !IN_FORM.includes(field) && fieldText(order, field),
    ),
  );
</script>

<form class="stack" novalidate onsubmit={ifValid(onask)}>
  <!-- A fresh enquiry starts without the faults that its empty fields have. -->
  {#key order}
    <div class="fields">
      <KeyFields bind:order {shop} dueLabel={t.enquiry.wanted} />
    </div>
  {/key}
  <div class="row">
    <p class="small muted about">
      {details.length > 0
        ? details.map((field) => t.enquiry.detail(t.fields[field], fieldText(order, field))).join(' · ')
        : t.enquiry.about}
    </p>
    <button type="button" class="button" onclick={() => (detailed = { ...order })}>
      {t.enquiry.details}
    </button>
    <button class="button" class:primary={!answered}>{t.enquiry.ask}</button>
  </div>
</form>
{#if detailed}
  <Dialog
    title={t.enquiry.detailsTitle}
    onsubmit={() => (order = { ...detailed! })}
    onclose={() => (detailed = undefined)}
  >
    <OrderFields bind:order={detailed} {shop} />
  </Dialog>
{/if}

<style>
  @media (min-width: 700px) {
    .fields {
      grid-template-columns: 1.4fr 0.7fr 1fr 1.1fr;
    }
  }
  .about {
    flex: 1 1 220px;
    overflow-wrap: anywhere;
  }
</style>
