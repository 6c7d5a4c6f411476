<script lang="ts">
  import { daysBetween, type Day } from '../../foundry/calendar';
  import { greatest } from '../../foundry/lists';
  import { t } from '../../messages';
  import { fullDay } from '../../messages/format';
  import { madeLate, type Offer, type OfferKind } from '../../plan/questions/enquiry/delivery';

  interface Props {
    kind: OfferKind;
    offer: Offer;
    wanted?: Day;
    /** No rush would be sooner. */
    soonest: boolean;
    onadd: (due: Day) => void;
  }
  let { kind, offer, wanted, soonest, onadd }: Props = $props();
  const id = $props.id();
  const { delivered, poured, delayed, lightHeats } = $derived(offer);
  const due = $derived(kind !== 'rush' && wanted && wanted > delivered ? wanted : delivered);
  const late = $derived(madeLate(offer));
</script>

<section class="card padded" aria-labelledby={id}>
  <h2 {id} class="muted">{t.enquiry.offers[kind]}</h2>
  <p class="row">
    <time datetime={delivered}>{fullDay(delivered)}</time>
    {#if wanted && wanted >= delivered}
      <span class="badge good">{t.enquiry.inTime}</span>
    {:else if wanted}
      <span class="badge bad">{t.enquiry.afterWanted(daysBetween(wanted, delivered))}</span>
    {/if}
  </p>
  <ul>
    {#if poured}<li>{t.enquiry.poured(...poured)}</li>{/if}
    {#if lightHeats > 0}<li>{t.enquiry.lightHeats(lightHeats)}</li>{/if}
    <li>
      {t.enquiry.delays(
        delayed.length,
        greatest(delayed, ({ days }) => days),
      )}
    </li>
    {#if delayed.length > 0}<li class:bad={late > 0}>{t.enquiry.makesLate(late)}</li>{/if}
    {#if soonest}<li>{t.enquiry.noSooner}</li>{/if}
  </ul>
  <button class="button" class:primary={kind === 'calm'} onclick={() => onadd(due)}>
    {t.enquiry.add(due)}
  </button>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 2px;
  }
  h2 {
    font-size: var(--body);
  }
  p {
    row-gap: 0;
  }
  time {
    font-size: var(--title);
    font-weight: 680;
    letter-spacing: -0.02em;
  }
  button {
    max-width: 100%;
    padding: 4px 12px;
    white-space: normal;
  }
  ul {
    flex: 1;
    margin: 4px 0 10px;
  }
</style>
