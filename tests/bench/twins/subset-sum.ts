// The twin of assembly/core/subset-sum.ts, on words of 32 bits.
import type { Reader } from './reader';

const ROW = (1 << 11) + 2;

export function subsetSumTwin(reader: Reader) {
  const rooms = reader.wholes(reader.next());
  const weights = reader.wholes(reader.next());
  const count = (weights.length / rooms.length) | 0;
  const table = new Int32Array((count + 1) * ROW + 1);
  const reaches = (row, sum) => (table[1 + row * ROW + (sum >> 5)] >> sum) & 1;

  function addRow(row, weight, words) {
    const from = 1 + row * ROW;
    const skipped = Math.min(weight >> 5, words);
    const bits = weight & 31;
    table.copyWithin(from + ROW, from, from + skipped);
    let below = 0;
    for (let at = from + skipped; at < from + words; at++) {
      const source = table[at - skipped];
      table[at + ROW] = table[at] | (source << bits) | ((below >>> 1) >>> (31 - bits));
      below = source;
    }
  }

  function fill(first, room) {
    const shift = Math.max(0, 16 - Math.clz32(room));
    const rounding = (1 << shift) - 1;
    let sum = room >> shift;
    const words = (sum >> 5) + 1;
    table.fill(0, 1, 1 + words);
    table[1] = 1;
    let rows = 0;
    for (; rows < count && !reaches(rows, sum); rows++)
      addRow(rows, (weights[first + rows] + rounding) >> shift, words);
    while (!reaches(rows, sum)) sum -= table[1 + rows * ROW + (sum >> 5)] ? 1 : (sum & 31) + 1;
    let set = 0;
    while (rows-- > 0) {
      set *= 2;
      if (reaches(rows, sum)) continue;
      set++;
      sum -= (weights[first + rows] + rounding) >> shift;
    }
    return set;
  }

  return () => {
    let checksum = 0;
    for (let index = 0; index < rooms.length; index++) checksum += fill(index * count, rooms[index]);
    return checksum;
  };
}
