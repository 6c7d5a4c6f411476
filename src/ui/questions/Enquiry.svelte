<script lang="ts" module>
  import type { Order } from '../../foundry/order';
  import { Asking } from './asking.svelte';

  const asking = new Asking('enquiry');
  const blank = (): Order => ({ id: '', alloy: '', quantity: 1 });
  /** It outlasts a look at another screen. */
  let draft: Order = $state(blank());
</script>

<script lang="ts">
  import { onDestroy } from 'svelte';
  import { sameOrder, typedLine, withLine } from '../../foundry/book/edits';
  import type { Day } from '../../foundry/calendar';
  import { t } from '../../messages';
  import { OFFER_KINDS } from '../../plan/questions/enquiry/delivery';
  import { describeTaken } from '../../plan/questions/enquiry/explain';
  import type { SavedScenario } from '../../store/saved';
  import Notice from '../components/Notice.svelte';
  import { today } from '../shell/today.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import DelayedLines from './DelayedLines.svelte';
  import EnquiryForm from './EnquiryForm.svelte';
  import OfferCard from './OfferCard.svelte';
  import Searching from './Searching.svelte';

  let { scenario }: { scenario: SavedScenario } = $props();
  let asked = $state.raw(asking.answer?.order);
  /** An answer beside other figures than its own would mislead. */
  const unchanged = $derived(!!asked && sameOrder(asked, draft));
  const delivery = $derived(unchanged ? asking.answer : undefined);

  function ask(): void {
    asked = $state.snapshot(draft);
    const stored = scenario.outdated.includes('schedule') ? undefined : scenario.plans.schedule;
    const schedule = [stored, asking.lastAnswer?.schedule].find(
      (known) => known?.today === today() && known.gaps.later === 0,
    );
    void asking.ask({ order: asked, schedule });
  }

  function add(due: Day): void {
    const line = typedLine({ ...delivery!.order, due }, scenario.book);
    workspace.changeWithUndo(withLine(scenario, line), t.enquiry.added(due));
    draft = blank();
  }

  onDestroy(() => asking.stop());
</script>

<section class="card padded stack">
  <EnquiryForm bind:order={draft} shop={scenario.shop} answered={!!delivery} onask={ask} />
  {#if asking.running}
    <Searching text={t.enquiry.searching} spent={asking.spent} onstop={() => asking.stop()} />
  {/if}
</section>
{#if asking.error && unchanged}<Notice tone="bad" text={asking.error} />{/if}
{#if delivery}
  {@const { offers, order } = delivery}
  <div class="offers" role="status">
    {#each OFFER_KINDS as kind (kind)}
      {@const offer = offers[kind]}
      {#if offer}<OfferCard {kind} {offer} wanted={order.due} soonest={!offers.rush} onadd={add} />{/if}
    {/each}
  </div>
  {#each describeTaken(delivery) as text (text)}<Notice tone="caution" {text} />{/each}
  {#each ['wanted', 'rush'] as const as kind (kind)}
    <DelayedLines title={t.enquiry.delayedBy[kind]} lines={offers[kind]?.delayed ?? []} />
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
