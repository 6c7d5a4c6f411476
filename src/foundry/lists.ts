export function sum<Item>(items: Iterable<Item>, amount: (item: Item) => number): number {
  let total = 0;
  for (const item of items) total += amount(item);
  return total;
}

/** Unlike `Math.max(...list)`, this takes lists of any length. Gives `floor` where no item is above it. */
export function greatest<Item>(items: Iterable<Item>, amount: (item: Item) => number, floor = 0): number {
  let most = floor;
  for (const item of items) most = Math.max(most, amount(item));
  return most;
}

/** Infinite for no items. */
export function least<Item>(items: Iterable<Item>, amount: (item: Item) => number): number {
  let lowest = Infinity;
  for (const item of items) lowest = Math.min(lowest, amount(item));
  return lowest;
}

/** Groups keep the order in which their keys first appear. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export function addTo<Key>(totals: Map<Key, number>, key: Key, amount: number): void {
  totals.set(key, (totals.get(key) ?? 0) + amount);
}

/** 0, 1, … `count` − 1. */
export function range(count: number): number[] {
  const numbers: number[] = [];
  for (let next = 0; next + 1 <= count; next++) numbers.push(next);
  return numbers;
}

/** Looks up a user's text in a record without finding what every object inherits, such as "constructor". */
export function own<Value>(
  record: Readonly<Record<string, Value>> | undefined,
  key: string,
): Value | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}
