<!-- A weight in the device's unit. Its value, its limits and what it commits are in kg. -->
<script lang="ts" generics="Optional extends boolean = false">
  import type { ComponentProps } from 'svelte';
  import { kgPerUnit, weightUnit } from '../../messages/format';
  import NumberField from './NumberField.svelte';

  let field: Omit<ComponentProps<typeof NumberField<Optional>>, 'unit' | 'scale'> = $props();
</script>

<NumberField {...field} unit={weightUnit()} scale={kgPerUnit()} />
