<!-- A button that shows only a picture. Its label is read out, and shown to a resting pointer. -->
<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    label: string;
    icon: Component<{ size?: number }>;
    size?: number;
    outlined?: boolean;
    disabled?: boolean;
    onclick: () => void;
  }
  let { label, icon: Icon, size = 18, outlined, disabled, onclick }: Props = $props();
</script>

<button
  type="button"
  class="button icon"
  class:quiet={!outlined}
  aria-label={label}
  title={label}
  {disabled}
  {onclick}
>
  <Icon {size} />
</button>
