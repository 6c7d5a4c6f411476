<!-- Melting or treatment furnaces: down, resized, added. -->
<script lang="ts" generics="Kind extends AnyFurnace">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Snippet } from 'svelte';
  import { t } from '../../../messages';
  import { kg, kgPerUnit } from '../../../messages/format';
  import type { Shop } from '../../../foundry/shop';
  import {
    daysDown,
    DOWN_DAYS,
    resized,
    roundCapacities,
    withDaysDown,
    type AnyFurnace,
  } from '../../../foundry/what-if';
  import IconButton from '../../components/IconButton.svelte';
  import { today } from '../../shell/today.svelte';
  import { freeName, likeTheLast } from '../../shop/change';
  import Group from './Group.svelte';
  import Ladder from './Ladder.svelte';

  interface Props {
    title: string;
    furnaces: Kind[];
    before: Kind[];
    shop: Shop;
    nameOf: (number: number) => string;
    /** For a shop that has none to take after. */
    first: (name: string) => Kind;
    onchange: (furnaces: Kind[], undoText?: string) => void;
    /** Further steppers of one furnace, with what it was before. */
    more?: Snippet<[Kind, Kind | undefined, (changed: Kind) => void]>;
    /** Steppers that hold for all. */
    children?: Snippet;
  }
  let { title, furnaces, before, shop, nameOf, first, onchange, more, children }: Props = $props();

  function add(): void {
    const name = freeName(
      nameOf,
      furnaces.map((furnace) => furnace.name),
    );
    onchange([...furnaces, likeTheLast(furnaces, name, first)]);
  }
</script>

<Group {title}>
  {#snippet action()}<button class="button quiet" onclick={add}>
      <Plus size={18} />{t.shop.addFurnace}
    </button>{/snippet}
  {@render children?.()}
  {#each furnaces as furnace, index (furnace.name)}
    {@const { name } = furnace}
    {@const was = before.find((other) => other.name === name)}
    {@const change = (changed: Kind): void => onchange(furnaces.with(index, changed))}
    <div class="furnace" role="group" aria-label={name}>
      <div class="row">
        <h3 class="grow clipped">{name}</h3>
        {#if !was}
          <IconButton
            icon={Trash}
            label={t.app.deleteNamed(name)}
            onclick={() => onchange(furnaces.toSpliced(index, 1), t.app.deleted(name))}
          />
        {/if}
      </div>
      <Ladder
        label={t.whatIf.state}
        value={daysDown(furnace, shop.calendar, today())}
        before={was ? daysDown(was, shop.calendar, today()) : 0}
        values={DOWN_DAYS}
        write={t.whatIf.down}
        onstep={(days) => change(withDaysDown(furnace, days, shop, today()))}
      />
      <Ladder
        label={t.shop.capacity}
        value={furnace.capacityKg}
        before={was?.capacityKg}
        values={roundCapacities(kgPerUnit())}
        write={kg}
        onstep={(capacityKg) => change(resized(furnace, capacityKg))}
      />
      {@render more?.(furnace, was, change)}
    </div>
  {/each}
</Group>

<style>
  .furnace {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    margin-top: 4px;
    padding-top: 8px;
    border-top: 1px solid var(--rule);
  }
</style>
