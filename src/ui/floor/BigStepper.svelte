<!-- A count for gloves. It can also be typed, since a heat may hold hundreds of pieces. -->
<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../messages';
  import IconButton from '../components/IconButton.svelte';
  import { typedNumber } from '../components/typed-number';

  interface Props {
    label: string;
    /** NaN while the typed text is no number. */
    value: number;
    most: number;
    onchange: (value: number) => void;
  }
  let { label, value, most, onchange }: Props = $props();
  const id = $props.id();
  let typed = $state('');
  const text = $derived(Object.is(typedNumber(typed) ?? NaN, value) ? typed : String(value));
  const step = (by: number): void => onchange(Math.max(0, Math.min(most || 0, Math.round(value || 0) + by)));
</script>

<div role="group" aria-labelledby="{id}-label">
  <label id="{id}-label" for={id} class="muted">{label}</label>
  <IconButton
    outlined
    icon={Minus}
    size={36}
    label={t.app.fewer}
    disabled={value <= 0}
    onclick={() => step(-1)}
  />
  <input
    {id}
    class="control"
    inputmode="numeric"
    autocomplete="off"
    value={text}
    {@attach (input) =>
      input.setCustomValidity(Number.isInteger(value) && value >= 0 && value <= most ? '' : label)}
    onfocus={({ currentTarget }) => currentTarget.select()}
    oninput={({ currentTarget }) => onchange(typedNumber((typed = currentTarget.value)) ?? NaN)}
  />
  <IconButton
    outlined
    icon={Plus}
    size={36}
    label={t.app.more}
    disabled={value >= most}
    onclick={() => step(1)}
  />
</div>

<style>
  div {
    display: grid;
    grid-template: auto 76px / 76px minmax(0, 1fr) 76px;
    gap: 4px 6px;
  }
  label {
    grid-column: 1 / -1;
    font-size: var(--large);
    font-weight: 580;
  }
  input {
    height: auto;
    padding: 0;
    border-color: transparent;
    background: var(--sunken);
    font-size: var(--far);
    font-weight: 700;
    text-align: center;
  }
</style>
