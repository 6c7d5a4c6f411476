<!-- What a sample says, the cheapest way to put it right, and the effect of any other. -->
<script lang="ts">
  import { onMount, untrack, type Snippet } from 'svelte';
  import { correctBath } from '../../../engine/page';
  import { sum } from '../../../foundry/lists';
  import type { Amount, Correction, Sample } from '../../../foundry/mix';
  import type { Scenario } from '../../../foundry/scenario';
  import { limitName } from '../../../foundry/shop/materials';
  import type { Ticket } from '../../../foundry/tickets';
  import { t } from '../../../messages';
  import { asMeasured, takenOn } from '../../../plan/bath';
  import { analyse, chemistryOf, materialsFor } from '../../../planners/charge/analyse';
  import { explainNoMix } from '../../../planners/charge/explain';
  import Notice from '../../components/Notice.svelte';
  import Readings from '../../melt/charge/Readings.svelte';
  import { outsideOf } from '../../melt/charge/words';
  import AmountStepper from './AmountStepper.svelte';

  interface Props {
    scenario: Scenario;
    heat: Ticket;
    family: string;
    capacityKg: number;
    sample: Sample;
    onadded: (sample: Sample) => void;
    onclose: () => void;
    /** Buttons. */
    children: Snippet;
  }
  let { scenario, heat, family, capacityKg, sample, onadded, onclose, children }: Props = $props();
  const words = t.sample;
  const { shop, bath, measured, unchecked, materials } = untrack(() => {
    const shop = asMeasured(scenario.shop, family, sample.analysis);
    const bath = { kg: sample.bathKg, analysis: sample.analysis };
    const checked = chemistryOf(shop, family);
    return {
      shop,
      bath,
      measured: analyse(shop, family, [], bath).expected,
      unchecked: chemistryOf(scenario.shop, family).filter((limit) => !checked.includes(limit)),
      materials: materialsFor(shop, family),
    };
  });
  const outside = outsideOf(measured);

  let advice = $state.raw<Correction>();
  let failure = $state<string>();
  /** Missing for as long as the melter follows the advice. */
  let own = $state.raw<{ amounts: Amount[]; tapKg: number }>();
  const { amounts, tapKg } = $derived(
    own ?? (advice?.mix ? { amounts: advice.mix.items, tapKg: advice.tapKg } : { amounts: [], tapKg: 0 }),
  );
  const isValid = $derived(amounts.every(({ kg }) => kg >= 0) && tapKg >= 0 && tapKg < bath.kg);
  const isChange = $derived(tapKg > 0 || amounts.some(({ kg }) => kg > 0));
  const result = $derived(
    isValid && isChange ? analyse(shop, family, amounts, { ...bath, kg: bath.kg - tapKg }) : undefined,
  );
  const neededKg = $derived(sum(heat.items, ({ kg }) => kg));
  const overflows = $derived(!!result && result.kg > Math.max(capacityKg, bath.kg) + 0.5);
  let hasTapped = $state(false);
  const offersTap = $derived(hasTapped || tapKg > 0 || overflows || !!advice?.noMix);
  const unused = $derived(materials.filter(({ name }) => !amounts.some(({ material }) => material === name)));
  const isWorking = $derived(outside.length > 0 && !advice && !failure);

  onMount(() => {
    if (outside.length === 0) return;
    correctBath(shop, { family, bath, capacityKg, taken: takenOn(scenario, heat) }).then(
      (answer) => (advice = answer),
      (error: unknown) => (failure = error instanceof Error ? error.message : String(error)),
    );
  });

  function addMaterial(select: HTMLSelectElement): void {
    const { name, unitKg = 0 } = materials.find((one) => one.name === select.value)!;
    own = { tapKg, amounts: [...amounts, { material: name, kg: unitKg }] };
    select.value = '';
  }

  function record(): void {
    const additions = result!.items.map(({ material, kg }) => ({ material, kg }));
    onadded({ ...sample, additions, ...(tapKg > 0 && { tappedKg: tapKg }) });
  }
</script>

<p class={['verdict', outside.length > 0 ? 'bad' : 'good']} role="status">
  {outside.length > 0 ? words.outside(outside) : unchecked.length > 0 ? words.partlyWithin : words.within}
</p>
{#if unchecked.length > 0}<Notice tone="caution" text={words.unchecked(unchecked.map(limitName))} />{/if}
{#if shop.typical.includes('materials')}<Notice tone="caution" text={t.charging.typical} />{/if}
<div class="parts">
  <div class="stack">
    {#if isWorking}<p class="muted">{words.working}</p>{/if}
    {#if failure}<Notice tone="bad" text={words.failed(failure)} />{/if}
    {#if advice?.noMix}<Notice tone="bad" text={explainNoMix(advice.noMix)} />{/if}
    {#if offersTap}
      <AmountStepper
        label={words.tapOff}
        kg={tapKg}
        onchange={(kg) => ([own, hasTapped] = [{ amounts, tapKg: kg }, true])}
      />
    {/if}
    {#each amounts as { material, kg }, index (material)}
      <AmountStepper
        label={material}
        {kg}
        unitKg={materials.find(({ name }) => name === material)?.unitKg}
        onchange={(kg) => (own = { tapKg, amounts: amounts.with(index, { material, kg }) })}
      />
    {/each}
    <div class="row more">
      {#if !isWorking && unused.length > 0}
        <select
          class="control"
          aria-label={words.addAnother}
          onchange={({ currentTarget }) => addMaterial(currentTarget)}
        >
          <option value="">{words.addAnother}</option>
          {#each unused as { name } (name)}<option value={name}>{name}</option>{/each}
        </select>
      {/if}
      {#if own && advice?.mix}
        <button type="button" class="button" onclick={() => (own = undefined)}>{words.cheapest}</button>
      {/if}
    </div>
  </div>
  <div class="readings">
    <Readings
      columns={[
        { name: words.measured, readings: measured },
        ...(result ? [{ name: words.after, readings: result.expected }] : []),
      ]}
    />
  </div>
</div>
<div class="foot">
  <p role="status">
    {#if !isValid}
      <strong class="bad">{words.faults.amount}</strong>
    {:else if result}
      {@const left = outsideOf(result.expected)}
      <!-- In full, since the last of many additions may have scrolled out of sight. -->
      {#if result.items.length > 2}<span class="all">
          {words.add(result.items.map((one) => words.amount(one.kg, one.material)))}
        </span>{/if}
      <strong class={left.length > 0 ? 'bad' : 'good'}>
        {left.length > 0 ? words.willBeOutside(left) : words.willBeWithin}
      </strong>
      {#if overflows}<strong class="bad">{words.overflows(result.kg, capacityKg)}</strong>{/if}
      {#if tapKg > 0 && result.kg < neededKg - 0.5}<strong class="bad">
          {words.short(result.kg, neededKg)}
        </strong>{/if}
      <span class="muted">{t.charging.totals(result.cost, shop.prices.currency, result.co2Kg)}</span>
    {/if}
  </p>
  <div class="row">
    {@render children()}
    {#if outside.length === 0 && !own}
      <button type="button" class="button primary" onclick={onclose}>{words.toHeat}</button>
    {:else}
      <button type="button" class="button primary" disabled={!result} onclick={record}>{words.added}</button>
    {/if}
  </div>
</div>

<style>
  .verdict {
    font-size: var(--far-small);
    font-weight: 700;
    line-height: 1.2;
  }
  .parts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
    align-items: start;
    gap: var(--gap) 28px;
  }
  .all {
    display: block;
  }
  .readings {
    position: sticky;
    top: 0;
    font-size: 1.25rem;
  }
  .more > * {
    flex: 1 1 180px;
    min-width: 0;
    height: 60px;
    font-size: var(--large);
  }
</style>
