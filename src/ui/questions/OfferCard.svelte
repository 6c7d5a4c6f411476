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
    onaccept: () => void;
  }
  let { kind, offer, wanted, onaccept }: Props = $props();
  const id = $props.id();
  const { promised, poured, delayed, lightHeats, estimate } = $derived(offer);
  const late = $derived(madeLate(offer));
  const later = $derived(delayed.filter((shift) => shift.late !== 'made'));
</script>

<section class="card padded" aria-labelledby={id}>
  <h2 {id} class="muted">{t.enquiry.offers[kind === 'rush' && wanted === promised ? 'wanted' : kind]}</h2>
  <p class="row">
    <time datetime={promised}>{fullDay(promised)}</time>
    {#if wanted && wanted >= promised}
      <span class="badge good">{t.enquiry.inTime}</span>
    {:else if wanted}
      <span class="badge bad">{t.enquiry.afterWanted(daysBetween(wanted, promised))}</span>
    {/if}
  </p>
  <ul>
    {#if poured}<li>{t.enquiry.poured(...poured)}</li>{/if}
    {#if lightHeats > 0}<li>{t.enquiry.lightHeats(lightHeats)}</li>{/if}
    <li class:bad={late > 0}>{t.enquiry.makesLate(late)}</li>
    {#if later.length > 0}<li>
        {t.enquiry.makesLater(
          later.length,
          greatest(later, ({ days }) => days),
        )}
      </li>{/if}
    {#if estimate}<li>{t.enquiry.estimate}</li>{/if}
  </ul>
  <button class="button" class:primary={kind === 'calm'} onclick={onaccept}>
    {t.enquiry.add(promised)}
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
