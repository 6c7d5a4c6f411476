<!-- An element or a sum, with its two fields. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { t } from '../../../messages';
  import IconButton from '../../components/IconButton.svelte';

  let { name, ondelete, children }: { name: string; ondelete: () => void; children: Snippet } = $props();
</script>

<div role="group" aria-label={name}>
  <strong>{name}</strong>
  {@render children()}
  <span><IconButton icon={Trash} label={t.app.deleteNamed(name)} onclick={ondelete} /></span>
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(40px, 0.6fr) 1fr 1fr auto;
    align-items: start;
    gap: var(--gap);
  }
  strong,
  span {
    display: flex;
    align-items: center;
    min-height: var(--touch);
  }
  /* The first row's labels head the columns. */
  div:first-of-type > :is(strong, span) {
    margin-top: var(--label-height);
  }
</style>
