<script lang="ts">
  import Minus from '@lucide/svelte/icons/minus';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../../messages';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    value: number;
    least: number;
    most: number;
    /** Stands for the value, where that is not a plain count. */
    text?: string;
    onstep: (value: number) => void;
  }
  let { label, value, least, most, text, onstep }: Props = $props();
</script>

<div role="group" aria-label={label}>
  <span class="small muted">{label}</span>
  <IconButton
    outlined
    icon={Minus}
    label={t.app.fewer}
    disabled={value <= least}
    onclick={() => onstep(value - 1)}
  />
  <output>{text ?? value}</output>
  <IconButton
    outlined
    icon={Plus}
    label={t.app.more}
    disabled={value >= most}
    onclick={() => onstep(value + 1)}
  />
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  output {
    min-width: 2ch;
    font-weight: 640;
    text-align: center;
  }
</style>
