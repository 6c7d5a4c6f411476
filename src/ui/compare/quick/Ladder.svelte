<!-- Steps through some values. The present one is among them, wherever it lies. -->
<script lang="ts">
  import { number } from '../../../messages/format';
  import Stepper from '../../components/Stepper.svelte';

  interface Props {
    label: string;
    value: number;
    values: readonly number[];
    /** The value before any change. It is a step too, and any other stands out. */
    before?: number;
    write?: (value: number) => string;
    onstep: (value: number) => void;
  }
  let { label, value, values, before = value, write = (count) => number(count), onstep }: Props = $props();

  const steps = $derived([...new Set([...values, before, value])].sort((a, b) => a - b));
</script>

<div class:changed={value !== before}>
  <Stepper
    {label}
    value={steps.indexOf(value)}
    least={0}
    most={steps.length - 1}
    text={write(value)}
    onstep={(step) => onstep(steps[step]!)}
  />
</div>

<style>
  div :global(span) {
    flex: 1;
    min-width: 0;
    color: inherit;
    font-size: inherit;
    overflow-wrap: anywhere;
  }
  div :global(output) {
    width: 112px;
    line-height: 1.15;
  }
  .changed :global(output) {
    color: var(--accent);
  }
</style>
