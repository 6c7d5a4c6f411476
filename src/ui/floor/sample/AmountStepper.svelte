<!-- A weight for gloves, shown and typed in the device's unit. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../../messages';
  import { bareNumber, inUnit, kgPerUnit, weightUnit } from '../../../messages/format';
  import IconButton from '../../components/IconButton.svelte';
  import { typedNumber } from '../../components/typed-number';
  import { unitsOf } from '../../melt/charge/words';

  interface Props {
    label: string;
    /** NaN while the typed text is no number. */
    kg: number;
    /** One ingot or bag, which is then the step. */
    unitKg?: number;
    onchange: (kg: number) => void;
  }
  let { label, kg, unitKg, onchange }: Props = $props();
  const id = $props.id();
  const kgIn = (text: string): number => (typedNumber(text) ?? NaN) * kgPerUnit();
  let typed = $state('');
  const text = $derived(Object.is(kgIn(typed), kg) ? typed : bareNumber(Number(inUnit(kg).toFixed(2))));

  function step(way: 1 | -1): void {
    const [now, shown] = [kg || 0, inUnit(kg || 0) + way / 1000];
    const size = unitKg ?? kgPerUnit() * (shown < 5 ? 0.1 : shown < 100 ? 1 : 10);
    const steps = Number((now / size).toFixed(6));
    onchange(Number((Math.max(0, (way > 0 ? Math.floor(steps) : Math.ceil(steps)) + way) * size).toFixed(6)));
  }
</script>

<div role="group" aria-labelledby="{id}-label">
  <label id="{id}-label" for={id}>
    {label}
    {#if unitKg}<small class="muted">{unitsOf({ kg, units: Number((kg / unitKg).toFixed(4)) })}</small>{/if}
  </label>
  <IconButton
    outlined
    icon={Minus}
    size={32}
    label={t.app.fewer}
    disabled={kg <= 0}
    onclick={() => step(-1)}
  />
  <input
    {id}
    class="control"
    inputmode="decimal"
    autocomplete="off"
    value={text}
    aria-invalid={!(kg >= 0)}
    onfocus={({ currentTarget }) => currentTarget.select()}
    oninput={({ currentTarget }) => onchange(kgIn((typed = currentTarget.value)))}
  />
  <span class="muted">{weightUnit()}</span>
  <IconButton outlined icon={Plus} size={32} label={t.app.more} onclick={() => step(1)} />
</div>

<style>
  div {
    display: grid;
    grid-template: auto 68px / 76px minmax(0, 1fr) auto 76px;
    gap: 2px 8px;
  }
  label {
    grid-column: 1 / -1;
    font-size: 1.25rem;
    font-weight: 620;
    overflow-wrap: anywhere;
  }
  span {
    align-self: center;
  }
  input {
    height: auto;
    background: var(--sunken);
    font-size: var(--far);
    font-weight: 700;
    text-align: center;
  }
</style>
