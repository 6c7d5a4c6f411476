<script lang="ts" generics="Optional extends boolean = false">
  import type { ComponentProps } from 'svelte';
  import { t } from '../../foundry/messages';
  import { number } from '../../foundry/messages/format';
  import Field from './Field.svelte';
  import { typedNumber } from './typed-number';

  type Props = Pick<
    ComponentProps<typeof Field>,
    'label' | 'labelUnseen' | 'unit' | 'hint' | 'placeholder'
  > & {
    value: number | undefined;
    least: number;
    most: number;
    whole?: boolean;
    /** Why the field may not be empty, for an optional field that is needed just now. */
    neededBecause?: string;
    optional?: Optional;
    oncommit: (value: Optional extends true ? number | undefined : number) => void;
  };
  let { value, least, most, whole, optional, neededBecause, oncommit, ...field }: Props = $props();

  function faultOf(text: string): string | undefined {
    if (text === '' && optional) return neededBecause;
    const typed = typedNumber(text) ?? NaN;
    // "4.000" is a whole number, but whoever types it means thousands.
    if (typed >= least && typed <= most && (!whole || (Number.isInteger(typed) && !text.includes('.'))))
      return undefined;
    return t.app.enter(whole ? t.schema.wholeBetween(least, most) : t.schema.numberBetween(least, most));
  }
</script>

<Field
  {...field}
  inputmode={whole ? 'numeric' : 'decimal'}
  text={value === undefined ? '' : number(value, 3)}
  {faultOf}
  oncommit={(text) => oncommit(typedNumber(text) as Parameters<typeof oncommit>[0])}
/>
