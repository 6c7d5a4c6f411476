<!-- One group of families, and the groups that may follow it only after a wash heat. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../messages';
  import type { Shop } from '../../foundry/shop';
  import { groupsOf, hasWash, withFamilyIn, withRenamedGroup, withWash } from '../../foundry/shop/groups';
  import IconButton from '../components/IconButton.svelte';
  import NameField from '../components/NameField.svelte';
  import Picker from '../components/Picker.svelte';
  import Tick from '../components/Tick.svelte';
  import { workspace } from '../shell/workspace.svelte';
  import { changeShop, deleteFromShop } from './change';

  let { shop, group }: { shop: Shop; group: string } = $props();
  const id = $props.id();
  const others = $derived(groupsOf(shop).filter((other) => other !== group));
  const namesOf = (inside: boolean): string[] =>
    shop.families.filter((family) => (family.group === group) === inside).map(({ name }) => name);
  const members = $derived(namesOf(true));
  const followers = $derived(members.length > 1 ? [...others, group] : others);

  function takeOut(family: string): void {
    const changed = withFamilyIn(shop, family, undefined);
    if (members.length > 1) changeShop(changed);
    else workspace.changeWithUndo({ shop: changed }, t.app.deleted(group));
  }
</script>

<li aria-label={group}>
  <div class="head">
    <NameField
      label={t.shop.groupName}
      name={group}
      taken={others}
      oncommit={(name) => changeShop(withRenamedGroup(shop, group, name))}
    />
    <div class="rules" role="group" aria-labelledby={id}>
      {#if followers.length > 0}<p {id} class="small muted">{t.shop.washBefore}</p>{/if}
      <div class="row ticks">
        {#each followers as to (to)}
          <Tick
            label={to === group ? t.shop.ownGroup : to}
            checked={hasWash(shop, { from: group, to })}
            onchange={(needed) => changeShop(withWash(shop, { from: group, to }, needed))}
          />
        {/each}
      </div>
    </div>
    <IconButton
      icon={Trash}
      label={t.app.deleteNamed(group)}
      onclick={() => deleteFromShop(group, withRenamedGroup(shop, group, undefined))}
    />
  </div>
  <details>
    <summary class="small">
      {t.shop.members(members.length)} <span class="muted">{members.join(', ')}</span>
    </summary>
    <div class="row members">
      {#each members as family (family)}
        <button class="button" aria-label={t.shop.takeOut(family)} onclick={() => takeOut(family)}>
          {family}<X size={16} />
        </button>
      {/each}
    </div>
    <div class="row members">
      <Picker
        label={t.shop.moveFamily}
        options={namesOf(false)}
        nameOf={String}
        onpick={(family) => changeShop(withFamilyIn(shop, family, group))}
      />
    </div>
  </details>
</li>

<style>
  li {
    padding: 12px 8px 2px 16px;
  }
  .head {
    display: grid;
    grid-template-columns: 220px minmax(0, 1fr) auto;
    align-items: start;
    gap: 8px 20px;
  }
  .head > :global(button) {
    margin-top: var(--label-height);
  }
  .ticks {
    gap: 0 20px;
  }
  summary {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  summary span {
    margin-left: 6px;
    font-weight: normal;
  }
  .members {
    margin-bottom: 12px;
  }
  @media (max-width: 600px) {
    .head {
      grid-template-columns: minmax(0, 1fr) auto;
    }
    .rules {
      grid-area: 2 / 1 / auto / -1;
    }
  }
</style>
