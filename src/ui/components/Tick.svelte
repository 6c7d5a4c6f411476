<script lang="ts">
  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
    onchange: (checked: boolean) => void;
  }
  let { label, checked, disabled, onchange }: Props = $props();
</script>

<label class="tick">
  <input
    type="checkbox"
    {checked}
    {disabled}
    onchange={({ currentTarget }) => onchange(currentTarget.checked)}
  />
  <span>{label}</span>
</label>

<style>
  span {
    min-width: 0;
    overflow-wrap: break-word;
  }
</style>
