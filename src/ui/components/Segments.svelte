<!-- One choice among a few, all in view. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    options: readonly Value[];
    nameOf: (value: Value) => string;
    /** For many options: even rows of this many. */
    columns?: number;
    onchoose: (value: Value) => void;
  }
  let { label, value, options, nameOf, columns, onchoose }: Props = $props();
</script>

<div class:rows={columns} style:--columns={columns} role="group" aria-label={label}>
  {#each options as option (option)}
    <button type="button" aria-pressed={option === value} onclick={() => onchoose(option)}>
      <span>{nameOf(option)}</span>
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex: none;
    width: fit-content;
    max-width: 100%;
    flex-wrap: wrap;
    border-radius: 10px;
    background: var(--sunken);
  }

  .rows {
    display: grid;
    grid-template-columns: repeat(var(--columns), auto);
    width: auto;
  }
  /* Rows that are filled to both edges, where one row would break raggedly. */
  @media (max-width: 699px) {
    div {
      width: 100%;
    }
    button {
      flex: auto;
    }
  }
  button {
    display: grid;
    min-height: var(--touch);
    padding: 3px;
    color: var(--muted);
    font-weight: 580;
    text-align: center;
    overflow-wrap: anywhere;
    outline-offset: -2px;
  }
  span {
    display: grid;
    place-items: center;
    padding: 2px 11px;
    border-radius: var(--radius-small);
  }
  [aria-pressed='true'] span {
    background: var(--raised);
    color: var(--ink);
    box-shadow: 0 1px 3px rgb(0 0 0 / 0.18);
  }
</style>
