<script lang="ts" module>
  import type { Order } from '../../foundry/order';
  import type { Delivery } from '../../plan/questions/enquiry/delivery';
  import { Asking } from './asking.svelte';

  const asking = new Asking<Delivery>();
  const blank = (): Order => ({ id: '', alloy: '', quantity: 1 });
  /** It outlasts a look at another screen. */
  let draft: Order = $state(blank());
  let asked = $state.raw<Order>();
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import { sameOrder } from '../../foundry/book/edits';
  import { t } from '../../messages';
  import { trialMs } from '../../plan/compare/trial';
  import { findDelivery } from '../../plan/questions/enquiry/answer';
  import { OFFER_KINDS, type Offer } from '../../plan/questions/enquiry/delivery';
  import { describeTaken } from '../../plan/questions/enquiry/explain';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import ShiftedLines from '../compare/ShiftedLines.svelte';
  import { planning } from '../shell/planning.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { freeName } from '../shop/change';
  import EnquiryForm from './EnquiryForm.svelte';
  import OfferCard from './OfferCard.svelte';
  import Searching from './Searching.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  /** An answer beside other figures than its own would mislead. */
  const unchanged = $derived(!!asked && sameOrder(asked, draft));
  const delivery = $derived(unchanged ? asking.answer : undefined);

  function ask(): void {
    asked = $state.snapshot(draft);
    // Once promised, the line must be told from others on Today and on the floor.
    const ids = scenario.book.map(({ order }) => order.id);
    const order = { ...asked, id: asked.id || freeName(t.enquiry.number, [], ids) };
    void asking.ask((subject, inquiry) => findDelivery(subject, order, inquiry));
  }

  function accept({ change, plan, promised }: Offer): void {
    asking.stop();
    workspace.changeWithUndo(change, t.enquiry.added(promised));
    workspace.keepPlan(plan, workspace.current!);
    // This holds the heats and dates, and adds the due-first figures that a trial spares.
    void planning.startFrom(plan, trialMs(change.book.length));
    draft = blank();
  }

  onDestroy(() => asking.stop());
</script>

<section class="card padded stack">
  <EnquiryForm bind:order={draft} shop={scenario.shop} answered={!!delivery} onask={ask} />
  {#if asking.running}
    <Searching text={t.enquiry.searching} {asking} />
  {/if}
</section>
{#if asking.error && unchanged}<Notice tone="bad" text={asking.error} />{/if}
{#if delivery}
  {@const { offers, order } = delivery}
  <div class="offers" role="status">
    {#each OFFER_KINDS as kind (kind)}
      {@const offer = offers[kind]}
      {#if offer}<OfferCard {kind} {offer} wanted={order.due} onaccept={() => accept(offer)} />{/if}
    {/each}
  </div>
  {#each describeTaken(delivery) as text (text)}<Notice tone="caution" {text} />{/each}
  {#each OFFER_KINDS as kind (kind)}
    <ShiftedLines title={t.enquiry.delayedBy[kind]} lines={offers[kind]?.delayed ?? []} />
  {/each}
  <p class="small muted">{t.enquiry.method}</p>
{/if}

<style>
  .offers {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 220px), 1fr));
    gap: var(--gap);
  }
</style>
