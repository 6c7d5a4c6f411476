<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { editedLine, withLine } from '../../../foundry/book/edits';
  import { workingDaysFrom } from '../../../foundry/calendar';
  import { t } from '../../../messages';
  import { labelOf, orderName } from '../../../planners/label';
  import { MOST_PIECES, type Order } from '../../../foundry/order';
  import type { Scenario } from '../../../foundry/scenario';
  import { rushOrders, withRushOrder } from '../../../foundry/what-if';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import NameField from '../../components/NameField.svelte';
  import Select from '../../components/Select.svelte';
  import KeyFields from '../../orders/KeyFields.svelte';
  import { toasts } from '../../shell/toasts.svelte';
  import { today } from '../../shell/today.svelte';
  import { freeName } from '../../shop/change';
  import Group from './Group.svelte';
  import Ladder from './Ladder.svelte';
  import { tryChange } from './planning';
  import { countsAround } from './steps';

  let { scenario }: { scenario: Scenario } = $props();

  const DUE_IN_WORKING_DAYS = 5;
  const { book, shop } = $derived(scenario);
  const lines = $derived(rushOrders(book));
  let draft = $state<Order>();

  function begin(): void {
    const id = freeName(
      t.whatIf.rushNumber,
      lines.map(({ order }) => order.id),
    );
    draft = {
      id,
      alloy: '',
      quantity: 1,
      due: workingDaysFrom(shop.calendar, today(), DUE_IN_WORKING_DAYS).at(-1),
    };
  }

  function add(order: Order): void {
    const change = withRushOrder(scenario, order);
    const isNewAlloy = change.shop !== shop;
    tryChange(change);
    toasts.show({ text: isNewAlloy ? t.orders.newFamily(order.alloy) : t.whatIf.rushAdded(order.id) });
  }
</script>

<Group title={t.whatIf.rushOrders}>
  {#snippet action()}
    <button class="button quiet" onclick={begin}><Plus size={18} />{t.whatIf.addRushOrder}</button>
  {/snippet}
  {#each lines as line (line.key)}
    {@const name = orderName(labelOf(line))}
    <div class="row">
      <div class="grow">
        <Ladder
          label="{line.order.id || name} · {line.order.alloy}"
          value={line.order.quantity}
          values={countsAround(line.order.quantity, 1, MOST_PIECES)}
          write={t.whatIf.pieces}
          onstep={(quantity) => tryChange(withLine(scenario, editedLine(line, { ...line.order, quantity })))}
        />
      </div>
      <IconButton
        icon={Trash}
        label={t.app.deleteNamed(name)}
        onclick={() => tryChange({ book: book.filter((other) => other !== line) }, t.app.deleted(name))}
      />
    </div>
  {:else}
    <p class="small muted">{t.whatIf.rushHint}</p>
  {/each}
</Group>

{#if draft}
  {@const order = draft}
  <Dialog
    title={t.whatIf.addRushOrder}
    onsubmit={() => add({ ...order })}
    onclose={() => (draft = undefined)}
  >
    <div class="fields">
      <NameField label={t.fields.id} name={order.id} oncommit={(id) => (order.id = id)} />
      <KeyFields bind:order={draft} {shop} />
      {#if shop.flasks.length > 0}
        <Select
          label={t.fields.flask}
          value={order.flask}
          options={[
            { value: undefined, label: t.app.notGiven },
            ...shop.flasks.map(({ type }) => ({ value: type, label: type })),
          ]}
          onchoose={(flask) => (order.flask = flask)}
        />
      {/if}
    </div>
    <p class="small muted">{t.whatIf.rushHint}</p>
  </Dialog>
{/if}
