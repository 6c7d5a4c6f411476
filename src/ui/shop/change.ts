import { t } from '../../messages';
import type { Line } from '../../foundry/order';
import { withRenamedPlace, type Places } from '../../foundry/place-names';
import type { Shop } from '../../foundry/shop';
import { withSupplied } from '../../foundry/shop/supplies';
import { workspace } from '../shell/workspace.svelte';

export interface SectionProps {
  shop: Shop;
  book: Line[];
}

export function changeShop(change: Partial<Shop>): void {
  workspace.change({ shop: { ...workspace.current!.shop, ...change } });
}

export function renameInShop(places: Places, from: string, to: string, change: Partial<Shop>): void {
  const scenario = workspace.current!;
  const power = withSupplied(scenario.shop, (names) => names.map((name) => (name === from ? to : name)));
  workspace.change({
    ...withRenamedPlace(scenario, places, from, to),
    shop: { ...scenario.shop, ...change, ...(power && { power }) },
  });
}

export function deleteFromShop(name: string, change: Partial<Shop>): void {
  workspace.changeWithUndo({ shop: { ...workspace.current!.shop, ...change } }, t.app.deleted(name));
}

/** The first of "Furnace 1", "Furnace 2", … that is not taken. */
export function freeName(
  nameOf: (number: number) => string,
  taken: readonly string[],
  takenElsewhere: readonly string[] = [],
): string {
  let number = taken.length + 1;
  while ([...taken, ...takenElsewhere].includes(nameOf(number))) number++;
  return nameOf(number);
}

/** A new furnace or machine takes after the last of its kind, but for its downtime and what it last melted. */
export function likeTheLast<Machine>(
  machines: readonly Machine[],
  name: string,
  first: (name: string) => Machine,
): Machine {
  return { ...(machines.at(-1) ?? first(name)), name, downtime: undefined, lastFamily: undefined };
}
