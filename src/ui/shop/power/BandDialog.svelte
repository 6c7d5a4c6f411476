<script lang="ts">
  import { untrack } from 'svelte';
  import { range } from '../../../foundry/lists';
  import { MOST_PRICE } from '../../../foundry/shop/prices';
  import type { Band } from '../../../foundry/shop/tariff';
  import { t } from '../../../messages';
  import { monthName, weekdayName } from '../../../messages/format';
  import Dialog from '../../components/Dialog.svelte';
  import Field from '../../components/Field.svelte';
  import NumberField from '../../components/NumberField.svelte';
  import Tick from '../../components/Tick.svelte';
  import { between, hoursOf, timeOf } from '../time-of-day';

  interface Props {
    band: Band;
    currency: string;
    onsave: (band: Band) => void;
    ondelete?: () => void;
    onclose: () => void;
  }
  let { band, currency, onsave, ondelete, onclose }: Props = $props();
  let draft = $state.raw(untrack(() => band));

  const CHOICES = [
    { field: 'weekdays', count: 7, nameOf: weekdayName },
    { field: 'months', count: 12, nameOf: monthName },
  ] as const;

  function remove(): void {
    ondelete?.();
    onclose();
  }
</script>

<Dialog
  title={t.tariff.band}
  onsubmit={() => onsave({ ...draft, ...between(draft.from, draft.to) })}
  {onclose}
>
  {#snippet aside()}
    {#if ondelete}<button type="button" class="button danger" onclick={remove}>
        {t.tariff.deleteBand}
      </button>{/if}
  {/snippet}
  <div class="grid">
    {#each ['from', 'to'] as const as end (end)}
      <Field
        type="time"
        label={t.works[end]}
        text={timeOf(draft[end])}
        faultOf={(time) => (time ? undefined : t.works.enterTime)}
        oncommit={(time) => (draft = { ...draft, [end]: hoursOf(time) })}
      />
    {/each}
    <NumberField
      label={t.tariff.pricePerKwh}
      unit={currency.slice(0, 6)}
      value={draft.pricePerKwh}
      least={-MOST_PRICE}
      most={MOST_PRICE}
      oncommit={(pricePerKwh) => (draft = { ...draft, pricePerKwh })}
    />
  </div>
  {#each CHOICES as { field, count, nameOf } (field)}
    {@const all = range(count).map((index) => index + 1)}
    {@const chosen = draft[field] ?? all}
    <div role="group" aria-label={t.tariff[field]}>
      <h3>{t.tariff[field]}</h3>
      <div class="grid ticks">
        {#each all as item (item)}
          <Tick
            label={nameOf(item)}
            checked={chosen.includes(item)}
            disabled={chosen.length === 1 && chosen.includes(item)}
            onchange={() => {
              const now = all.filter((other) => chosen.includes(other) !== (other === item));
              draft = { ...draft, [field]: now.length < count ? now : undefined };
            }}
          />
        {/each}
      </div>
    </div>
  {/each}
</Dialog>

<style>
  .grid {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(120px, 1fr));
    gap: var(--gap);
  }
  .ticks {
    gap: 0 8px;
  }
</style>
