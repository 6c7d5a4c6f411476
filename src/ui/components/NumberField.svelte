<script lang="ts" generics="Optional extends boolean = false">
  import type { ComponentProps } from 'svelte';
  import { t } from '../../messages';
  import { bareNumber, decimalMark, number } from '../../messages/format';
  import { withoutNoise } from '../../sheets/conversions';
  import Field from './Field.svelte';
  import { twoReadings, typedNumber } from './typed-number';

  type Props = Pick<
    ComponentProps<typeof Field>,
    'label' | 'labelUnseen' | 'unit' | 'hint' | 'placeholder'
  > & {
    value: number | undefined;
    least: number;
    most: number;
    whole?: boolean;
    /** Shows every decimal, as traces of an element need. */
    exact?: boolean;
    /** What a typed 1 is worth, where the field's unit is not that of its value and limits. */
    scale?: number;
    /** Why the field may not be empty, for an optional field that is needed just now. */
    neededBecause?: string;
    /** Why the value does not go with that of another field. It holds until either is changed. */
    clash?: string;
    optional?: Optional;
    oncommit: (value: Optional extends true ? number | undefined : number) => void;
  };
  let {
    value,
    least,
    most,
    whole,
    exact,
    scale = 1,
    optional,
    neededBecause,
    clash,
    oncommit,
    ...field
  }: Props = $props();
  const shown = $derived(
    value === undefined ? '' : exact ? bareNumber(value / scale) : number(value / scale, 3),
  );

  const isInRange = $derived(value === undefined || (value >= least && value <= most));

  function faultOf(text: string): string | undefined {
    if (text === '' && optional) return neededBecause;
    if (text !== '' && text === shown && isInRange) return clash;
    const typed = typedNumber(text) ?? NaN;
    const readings = twoReadings(text);
    if (readings && Number.isNaN(typed) && !whole)
      return t.locale.unclearNumber(text, bareNumber(readings[0]), bareNumber(readings[1]));
    const [from, to] = whole
      ? [Math.ceil(least / scale), Math.floor(most / scale)]
      : [Number((least / scale).toFixed(3)), Number((most / scale).toFixed(3))];
    // With a decimal point, "4.000" is a whole number, but whoever types it means thousands.
    const isWhole = Number.isInteger(typed) && !text.normalize('NFKC').includes(decimalMark());
    if (typed >= from && typed <= to && (!whole || isWhole)) return undefined;
    return t.app.enter(whole ? t.schema.wholeBetween(from, to) : t.schema.numberBetween(from, to));
  }

  function commit(text: string): void {
    const typed = typedNumber(text);
    const meant =
      typed === undefined ? undefined : Math.min(most, Math.max(least, withoutNoise(typed * scale)));
    // The figure that is shown is rounded, so typing it again must leave the value as it is.
    if (typed !== typedNumber(shown) || !isInRange) oncommit(meant as Parameters<typeof oncommit>[0]);
  }
</script>

<Field {...field} inputmode={whole ? 'numeric' : 'decimal'} text={shown} {faultOf} oncommit={commit} />
