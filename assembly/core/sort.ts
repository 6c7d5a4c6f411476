/** Quicksorts `items[from..to)` by falling `keys[item]`; ties go to the lower item. Allocates nothing. */
export function sortByFallingKey(items: StaticArray<i32>, from: i32, to: i32, keys: StaticArray<f64>): void {
  while (to - from > 12) {
    const pivot = items[(from + to) >> 1];
    let low = from;
    let high = to - 1;
    while (low <= high) {
      while (precedes(items[low], pivot, keys)) low++;
      while (precedes(pivot, items[high], keys)) high--;
      if (low > high) break;
      const item = items[low];
      items[low++] = items[high];
      items[high--] = item;
    }
    // Recursing into the shorter side bounds the stack.
    if (high - from < to - low) {
      sortByFallingKey(items, from, high + 1, keys);
      from = low;
    } else {
      sortByFallingKey(items, low, to, keys);
      to = high + 1;
    }
  }
  for (let next = from + 1; next < to; next++) {
    const item = items[next];
    let place = next;
    for (; place > from && precedes(item, items[place - 1], keys); place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

function precedes(first: i32, second: i32, keys: StaticArray<f64>): bool {
  return keys[first] > keys[second] || (keys[first] == keys[second] && first < second);
}
