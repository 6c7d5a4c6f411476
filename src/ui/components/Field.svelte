<!-- A labelled line of typed text. Only text without a fault is committed; the rest stays in view beside its fault. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Pick<HTMLInputAttributes, 'type' | 'inputmode' | 'placeholder'> {
    label: string;
    /** For a field in a table, whose column says what it is. */
    labelUnseen?: boolean;
    text: string;
    unit?: string;
    hint?: string;
    suggestions?: readonly string[];
    faultOf?: (text: string) => string | undefined;
    oncommit: (text: string) => void;
  }
  let { label, labelUnseen, text, unit, hint, suggestions, faultOf, oncommit, ...attributes }: Props =
    $props();
  const id = $props.id();

  // Through a derived value, so that a parent's update with the same text does not wipe what is being typed.
  const committed = $derived(text);
  let typed = $derived(committed);
  let judged = $state(false);
  const fault = $derived(faultOf?.(typed.trim()));
  const shownFault = $derived(judged ? fault : undefined);

  function commit(): void {
    judged = true;
    if (!fault) oncommit(typed.trim());
  }
</script>

<div class="field">
  <label for={id} class={labelUnseen ? 'unseen' : 'small muted'}>{label}</label>
  <div class="box" style:--unit-width="{unit ? unit.length + 1 : 0}ch">
    <input
      {id}
      class="control"
      autocomplete="off"
      {...attributes}
      list={suggestions && `${id}-list`}
      aria-invalid={!!shownFault}
      aria-describedby="{id}-unit {id}-note"
      bind:value={typed}
      onchange={commit}
      oninvalid={() => (judged = true)}
      {@attach (input) => input.setCustomValidity(fault ?? '')}
    />
    <span id="{id}-unit" class="unit muted">{unit}</span>
  </div>
  <p id="{id}-note" class="small {shownFault ? 'bad' : 'muted'}" aria-live="polite">{shownFault ?? hint}</p>
  {#if suggestions}
    <datalist id="{id}-list">
      {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
    </datalist>
  {/if}
</div>

<style>
  .field {
    min-width: 0;
  }
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 540;
  }
  .box {
    position: relative;
  }
  input {
    padding-right: calc(12px + var(--unit-width));
  }
  .unit {
    position: absolute;
    top: 0;
    right: 12px;
    line-height: var(--touch);
    pointer-events: none;
  }
  p:not(:empty) {
    margin-top: 4px;
  }
</style>
