<!-- A list from which one thing after another is taken. After each it shows its prompt again. -->
<script lang="ts" generics="Value">
  import { tick } from 'svelte';
  import { t } from '../../messages';
  import Select from './Select.svelte';

  interface Props {
    label: string;
    /** The label is the prompt. */
    labelUnseen?: boolean;
    options: readonly Value[];
    nameOf: (value: Value) => string;
    onpick: (value: Value) => void;
  }
  let { label, labelUnseen, options, nameOf, onpick }: Props = $props();
  let picked = $state.raw<Value>();

  async function pick(value: Value | undefined): Promise<void> {
    picked = value;
    if (value !== undefined) onpick(value);
    await tick();
    picked = undefined;
  }
</script>

<Select
  {label}
  {labelUnseen}
  value={picked}
  options={[
    { value: undefined, label: labelUnseen ? label : t.app.choose },
    ...options.map((value) => ({ value, label: nameOf(value) })),
  ]}
  onchoose={pick}
/>
