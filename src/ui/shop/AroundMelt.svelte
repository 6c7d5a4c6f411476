<!-- Optional figures of the whole shop that the melt plan keeps to. -->
<script lang="ts">
  import { t } from '../../messages';
  import { MOST_SCRAP_PERCENT } from '../../foundry/order';
  import {
    BOOKING_MOMENTS,
    MOST_LEAD_DAYS,
    MOST_MOULD_LEAD_DAYS,
    MOST_MOULDING_HOURS,
    type Shop,
  } from '../../foundry/shop';
  import Card from '../components/Card.svelte';
  import NumberField from '../components/NumberField.svelte';
  import Select from '../components/Select.svelte';
  import { changeShop } from './change';

  let { shop }: { shop: Shop } = $props();
</script>

<Card title={t.shop.aroundMelt}>
  <div class="fields">
    <NumberField
      label={t.shop.mouldingHours}
      unit={t.units.hours}
      hint={t.shop.mouldingHoursHint}
      optional
      value={shop.mouldingHoursPerDay}
      least={0.1}
      most={MOST_MOULDING_HOURS}
      oncommit={(mouldingHoursPerDay) => changeShop({ mouldingHoursPerDay })}
    />
    <NumberField
      label={t.shop.mouldLeadDays}
      hint={t.shop.mouldLeadDaysHint}
      whole
      optional
      value={shop.mouldLeadDays}
      least={0}
      most={MOST_MOULD_LEAD_DAYS}
      oncommit={(mouldLeadDays) => changeShop({ mouldLeadDays })}
    />
    <NumberField
      label={t.fields.scrapPercent}
      unit="%"
      hint={t.shop.scrapHint}
      optional
      value={shop.scrapPercent}
      least={0}
      most={MOST_SCRAP_PERCENT}
      oncommit={(scrapPercent) => changeShop({ scrapPercent })}
    />
    <NumberField
      label={t.shop.leadDays}
      hint={t.shop.leadDaysHint}
      whole
      optional
      value={shop.leadDays}
      least={0}
      most={MOST_LEAD_DAYS}
      oncommit={(leadDays) => changeShop({ leadDays })}
    />
    <Select
      label={t.importing.booksOffAt}
      value={shop.booksOffAt}
      options={[undefined, ...BOOKING_MOMENTS].map((value) => ({
        value,
        label: t.importing.bookingMoments[value ?? 'unknown'],
      }))}
      onchoose={(booksOffAt) => changeShop({ booksOffAt })}
    />
  </div>
</Card>

<style>
  .fields {
    grid-template-columns: repeat(auto-fit, minmax(190px, 1fr));
  }
</style>
