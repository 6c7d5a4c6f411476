<!-- The tariff of one day. -->
<script lang="ts">
  import { isDay } from '../../../foundry/calendar';
  import type { Shop } from '../../../foundry/shop';
  import { tariffSteps, variesByHour } from '../../../foundry/shop/tariff';
  import { t } from '../../../messages';
  import { inUnit, momentText, namedDay, weightUnit } from '../../../messages/format';
  import Card from '../../components/Card.svelte';
  import Field from '../../components/Field.svelte';
  import { today } from '../../shell/today.svelte';
  import Curve from './Curve.svelte';

  let { shop }: { shop: Shop } = $props();
  let day = $state(today());
  const { steps, typicalFrom } = $derived(
    tariffSteps(shop, day, 24) ?? { steps: [], typicalFrom: undefined },
  );
</script>

<Card title={namedDay(day)} hint={typicalFrom && t.tariff.typicalFrom(momentText(typicalFrom))}>
  {#snippet actions()}
    <Field
      type="date"
      labelUnseen
      label={t.tariff.day}
      text={day}
      faultOf={(text) => (isDay(text) && text >= '1971' ? undefined : t.app.enterDay)}
      oncommit={(text) => (day = text)}
    />
  {/snippet}
  {#if variesByHour(shop, 'price')}
    <Curve
      label="{t.tariff.timings.price}, {shop.prices.currency}/kWh"
      colour="var(--accent)"
      steps={steps.map(({ from, pricePerKwh }) => ({ from, value: pricePerKwh }))}
    />
  {/if}
  {#if variesByHour(shop, 'carbon')}
    <Curve
      label="{t.tariff.timings.carbon}, {weightUnit()}/kWh"
      colour="var(--good)"
      steps={steps.map(({ from, carbonPerKwh }) => ({ from, value: inUnit(carbonPerKwh) }))}
    />
  {/if}
</Card>
