<!-- A list of named things in the shop, each a row of fields that can be deleted. -->
<script lang="ts" generics="Entry">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { t } from '../../messages';
  import type { Places } from '../../foundry/place-names';
  import type { Shop } from '../../foundry/shop';
  import IconButton from '../components/IconButton.svelte';
  import NameField from '../components/NameField.svelte';
  import { changeShop, deleteFromShop, renameInShop } from './change';

  interface Props {
    entries: Entry[];
    nameField: { [Key in keyof Entry]: Entry[Key] extends string ? Key : never }[keyof Entry];
    nameLabel?: string;
    /** Names that entries of other lists have taken. */
    otherNames?: string[];
    /** For entries that work is given to, which follows a new name. */
    places?: Places;
    addLabel: string;
    most?: number;
    create: (taken: string[]) => Entry;
    /** The part of the shop that holds the list. */
    intoShop: (entries: Entry[]) => Partial<Shop>;
    fields: Snippet<[entry: Entry, change: (change: Partial<Entry>) => void]>;
  }
  let {
    entries,
    nameField,
    nameLabel = t.app.nameLabel,
    otherNames = [],
    places,
    addLabel,
    most = Infinity,
    create,
    intoShop,
    fields,
  }: Props = $props();
  const names = $derived(entries.map((entry) => entry[nameField] as string));

  function rename(index: number, name: string): void {
    const change = intoShop(entries.with(index, { ...entries[index]!, [nameField]: name }));
    if (places) renameInShop(places, names[index]!, name, change);
    else changeShop(change);
  }
</script>

{#if entries.length > 0}
  <ul class="card divided">
    <!-- Rows are made anew when one comes or goes, so that no half-typed text moves to its neighbour. -->
    {#each entries as entry, index (`${index} of ${entries.length}`)}
      {@const name = names[index]!}
      {@const change = (change: Partial<Entry>): void =>
        changeShop(intoShop(entries.with(index, { ...entry, ...change })))}
      <li>
        <div class="grow" role="group" aria-label={name}>
          <NameField
            label={nameLabel}
            {name}
            taken={[...names.toSpliced(index, 1), ...otherNames]}
            oncommit={(name) => rename(index, name)}
          />
          {@render fields(entry, change)}
        </div>
        <IconButton
          icon={Trash}
          label={t.app.deleteNamed(name)}
          onclick={() => deleteFromShop(name, intoShop(entries.toSpliced(index, 1)))}
        />
      </li>
    {/each}
  </ul>
{/if}
<div>
  <button
    class="button"
    disabled={entries.length >= most}
    onclick={() => changeShop(intoShop([...entries, create(names)]))}
  >
    <Plus size={18} />{addLabel}
  </button>
</div>

<style>
  li {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 12px 8px 14px 16px;
  }
  .grow {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(104px, 1fr));
    align-items: start;
    gap: var(--gap);
  }
  li > :global(button) {
    margin-top: var(--label-height);
  }
</style>
