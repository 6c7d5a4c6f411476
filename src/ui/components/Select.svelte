<script lang="ts" generics="Value">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';

  interface Props {
    label: string;
    labelUnseen?: boolean;
    value: Value;
    options: readonly { value: Value; label: string }[];
    onchoose: (value: Value) => void;
  }
  let { label, labelUnseen, value, options, onchoose }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class={labelUnseen ? 'unseen' : 'small muted'}>{label}</label>
  <select
    {id}
    class="control"
    bind:value={
      () => options.findIndex((option) => option.value === value), (index) => onchoose(options[index]!.value)
    }
  >
    {#each options as option, index (index)}<option value={index}>{option.label}</option>{/each}
  </select>
  <ChevronDown size={18} />
</div>

<style>
  div {
    position: relative;
    min-width: 0;
  }
  div > :global(svg) {
    position: absolute;
    right: 10px;
    bottom: 13px;
    color: var(--muted);
    pointer-events: none;
  }
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 540;
  }
  select {
    padding-right: 32px;
    appearance: none;
    text-overflow: ellipsis;
  }
</style>
