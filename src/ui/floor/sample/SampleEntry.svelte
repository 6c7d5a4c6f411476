<!-- The spectrometer's figures, pasted or typed, and the weight that they are of. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { analysisIn, percentIn, refuseImpossible } from '../../../foundry/floor/spectrometer';
  import type { Bath } from '../../../foundry/mix';
  import { isRefusal, Refusal } from '../../../foundry/refusal';
  import { limitName, type Analysis, type ChemistryLimit } from '../../../foundry/shop/materials';
  import { t } from '../../../messages';
  import { bareNumber, inUnit, kgPerUnit, weightUnit } from '../../../messages/format';
  import { elementsOf } from '../../../plan/bath';
  import Notice from '../../components/Notice.svelte';
  import { typedNumber } from '../../components/typed-number';
  import { rangeOf } from '../../melt/charge/words';

  interface Props {
    limits: ChemistryLimit[];
    start: Bath;
    capacityKg: number;
    onrecord: (bath: Bath) => void;
  }
  let { limits, start, capacityKg, onrecord }: Props = $props();
  /** Rounding, and the weighing of a full charge, may end a little over the furnace's rated load. */
  const MOST_FILL = 1.05;
  const textsOf = (analysis: Analysis): Record<string, string> =>
    Object.fromEntries(
      Object.entries(analysis).map(([element, value]) => [element, bareNumber(Number(value.toPrecision(6)))]),
    );

  const elements = $derived(elementsOf(limits));
  /** Pasted elements that have no limit have no field, but are recorded too. */
  let texts = $state(untrack(() => textsOf(start.analysis)));
  // The box holds five digits.
  let weight = $state(untrack(() => bareNumber(Number(inUnit(start.kg).toFixed(start.kg < 4000 ? 1 : 0)))));
  let fault = $state<string>();

  function attempt(work: () => void): void {
    try {
      fault = undefined;
      work();
    } catch (error) {
      if (!isRefusal(error)) throw error;
      fault = error.message;
    }
  }

  function paste(text: string): void {
    if (!text.trim()) return void (fault = undefined);
    // Figures of an earlier paste must not pass for those of one that cannot be read.
    texts = {};
    attempt(() => (texts = textsOf(analysisIn(text, elements))));
  }

  function record(): void {
    const analysis: Analysis = {};
    for (const [element, text] of Object.entries(texts).filter(([, text]) => text?.trim())) {
      const value = percentIn(text);
      if (value === undefined) throw new Refusal(t.sample.faults.figure(element, text));
      analysis[element] = value;
    }
    if (!elements.some((element) => element in analysis)) throw new Refusal(t.sample.faults.nothing);
    refuseImpossible(analysis);
    const kg = (typedNumber(weight) ?? NaN) * kgPerUnit();
    if (!(kg > 0 && kg <= Math.max(MOST_FILL * capacityKg, start.kg + 1)))
      throw new Refusal(t.sample.faults.bath(capacityKg));
    onrecord({ kg, analysis });
  }

  function isWrong(element: string, limit: ChemistryLimit | undefined): boolean {
    const text = texts[element]?.trim();
    const value = percentIn(text ?? '') ?? NaN;
    return !!text && !(value >= (limit?.min ?? 0) && value <= (limit?.max ?? 100));
  }
</script>

<label>
  <span class="muted">{t.sample.paste}</span>
  <textarea
    class="control"
    rows="2"
    spellcheck="false"
    placeholder={t.sample.example}
    oninput={({ currentTarget }) => paste(currentTarget.value)}></textarea>
</label>
<div class="figures">
  {#each elements as element (element)}
    {@const limit = limits.find((one) => limitName(one) === element)}
    <label>
      <span><strong>{element}</strong> <span class="muted">{limit && rangeOf(limit)} %</span></span>
      <input
        class="control"
        inputmode="decimal"
        autocomplete="off"
        aria-label={element}
        aria-invalid={isWrong(element, limit)}
        bind:value={texts[element]}
        oninput={() => (fault = undefined)}
      />
    </label>
  {/each}
  <label>
    <span class="muted">{t.exporting.withUnit(t.sample.bath, weightUnit())}</span>
    <input class="control" inputmode="decimal" autocomplete="off" bind:value={weight} />
  </label>
</div>
<div class="foot">
  {#if fault}<Notice tone="bad" text={fault} />{/if}
  <button type="button" class="button primary" onclick={() => attempt(record)}>{t.sample.check}</button>
</div>

<style>
  label {
    display: grid;
    align-content: end;
    gap: 2px;
  }
  textarea {
    height: 72px;
    padding: 8px 12px;
    font: inherit;
    resize: none;
  }
  .figures {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(46%, 165px), 1fr));
    gap: var(--gap);
  }
  input {
    width: 100%;
    height: 72px;
    font-size: var(--far);
    font-weight: 700;
    text-align: center;
  }
  input[aria-invalid='true'] {
    background: var(--bad-wash);
    color: var(--bad);
  }
</style>
