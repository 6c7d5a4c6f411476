// The twin of assembly/core/knapsack.ts, for loads with no minimum.
import { Lots } from './lots';
import type { Reader } from './reader';

const REACH = 1 << 19;
const table = new Float64Array(2 * REACH + 1);
const trace = new Uint8Array(1 << 26);
const [rowLot, rowLow, rowStart, flipped] = [0, 1, 2, 3].map(() => new Int32Array(1 << 12));
const best = { gap: 0.5, flips: 0 };

function addRow(table: Float64Array, trace: Uint8Array, start, low, cells, freed, cost) {
  const stride = freed > 0 ? -1 : 1;
  const first = freed > 0 ? cells - 1 : 0;
  let source = (REACH + low + first) | 0;
  let at = (start + first) | 0;
  for (let left = cells | 0; left > 0; left--, source = (source + stride) | 0, at = (at + stride) | 0) {
    const offered = table[source] + cost;
    const target = (source + freed) | 0;
    if (offered < table[target]) {
      table[target] = offered;
      trace[at] = 1;
    }
  }
}

function traceBack({ taken, weight }: Lots, rows, freed) {
  best.flips = 0;
  for (let row = rows - 1; row >= 0; row--) {
    const lot = rowLot[row];
    const before = freed - (taken[lot] ? weight[lot] : -weight[lot]);
    const at = rowStart[row] + before - rowLow[row];
    if (at < rowStart[row] || at >= rowStart[row + 1] || !trace[at]) continue;
    flipped[best.flips++] = lot;
    freed = before;
  }
}

function tabulate(lots: Lots, flipCount, mostRoom) {
  const { flips, taken, weight, room, price } = lots;
  let [low, high, canFree, canFill, rows] = [0, 0, 0, 0, 0];
  table[REACH] = 0;
  for (let index = 0; index < flipCount; index++)
    if (taken[flips[index]]) canFree += weight[flips[index]];
    else canFill += weight[flips[index]];
  for (let index = flipCount - 1; index >= 0; index--) {
    const lot = flips[index];
    const cost = lots.cost(lot);
    const freed = taken[lot] ? weight[lot] : -weight[lot];
    canFree -= Math.max(0, freed);
    canFill -= Math.max(0, -freed);
    const gap = best.gap;
    if (cost >= gap) continue;
    if (freed > 0) table.fill(Infinity, REACH + high + 1, REACH + high + freed + 1);
    else table.fill(Infinity, REACH + low + freed, REACH + low);
    rowStart[rows + 1] = rowStart[rows] + high - low + 1;
    trace.fill(0, rowStart[rows], rowStart[rows + 1]);
    addRow(table, trace, rowStart[rows], low, high - low + 1, freed, cost);
    rowLot[rows] = lot;
    rowLow[rows++] = low;
    low += Math.min(0, freed);
    high += Math.max(0, freed);
    while (low < 0 && (table[REACH + low] >= gap || canFree + room + low < 0)) low++;
    while (high > 0 && table[REACH + high] + price * Math.max(0, room + high - canFill) >= gap) high--;
  }
  let chosen = REACH;
  for (let freed = Math.min(high, mostRoom - room); freed >= Math.max(low, -room); freed--) {
    const loss = table[REACH + freed] + price * (room + freed);
    if (loss >= best.gap) continue;
    best.gap = loss;
    chosen = freed;
  }
  if (chosen < REACH) traceBack(lots, rows, chosen);
}

function solve(lots: Lots, capacity) {
  lots.relax(capacity);
  const noise = lots.upperBound * 1e-13;
  best.gap = lots.price * lots.room;
  best.flips = 0;
  const flipCount = lots.listFlips(best.gap);
  for (let tried = 0; tried < flipCount && lots.cost(lots.flips[tried]) < best.gap - noise;) {
    tried = Math.min(flipCount, Math.max(16, 3 * tried));
    tabulate(lots, tried, capacity);
  }
  for (let index = 0; index < best.flips; index++) lots.taken[flipped[index]] ^= 1;
  let worth = 0;
  for (let lot = 0; lot < lots.taken.length; lot++) if (lots.taken[lot]) worth += lots.worth[lot];
  return worth;
}

export function knapsackTwin(reader: Reader) {
  const rooms = reader.wholes(reader.next());
  const weights = reader.wholes(reader.next());
  const worths = reader.reals(weights.length);
  const count = weights.length / rooms.length;
  const offers = [...rooms.keys()].map(
    (index) =>
      new Lots(
        weights.slice(index * count, (index + 1) * count),
        worths.slice(index * count, (index + 1) * count),
      ),
  );
  return () => {
    let checksum = 0;
    for (let index = 0; index < rooms.length; index++) checksum += solve(offers[index], rooms[index]);
    return checksum;
  };
}
