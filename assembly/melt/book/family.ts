import { sortByFallingKey } from '../../core/sort';
import { Problem } from '../problem';

/** Added to every urgency, so that work with no priority at all is still drawn forward. */
const LEAST_URGENCY = 1e-3;

/**
 * One family's part of the book. Its orders count from 0, most urgent first. Orders of one weight
 * make a size, since they are alike for packing; sizes count from 0, heaviest first.
 */
export class Family {
  readonly firstOrder: i32;
  readonly orderCount: i32;
  readonly orderWeight: StaticArray<i32>;
  readonly orderPieces: StaticArray<i32>;
  /** The priority, scaled to at most 1 over the whole book. */
  readonly urgency: StaticArray<f64>;
  readonly sizeOf: StaticArray<i32>;

  readonly sizeCount: i32;
  /** The sizes below this one fit no single furnace. */
  readonly sharedSizes: i32;
  readonly sizeWeight: StaticArray<i32>;
  readonly sizePieces: StaticArray<i32>;
  /** A size's orders stand in `ordersBySize` from `sizeStart[size]` on, most urgent first. */
  readonly sizeStart: StaticArray<i32>;
  readonly ordersBySize: StaticArray<i32>;

  /** The number of furnaces that melt the family. */
  readonly widest: i32;
  /** Those furnaces, largest first, and what each holds. */
  readonly furnaces: StaticArray<i32>;
  readonly capacities: StaticArray<i32>;
  /** What the largest `width` furnaces hold together. */
  readonly room: StaticArray<i32>;

  constructor(problem: Problem, family: i32, topPriority: f64) {
    const firstOrder = (this.firstOrder = problem.familyStart[family]);
    const orderCount = (this.orderCount = problem.familyStart[family + 1] - firstOrder);
    const furnaceCount = problem.furnaceCount;
    const keys = new StaticArray<f64>(max(orderCount, furnaceCount));

    const furnaces = (this.furnaces = new StaticArray<i32>(furnaceCount));
    let widest = 0;
    for (let furnace = 0; furnace < furnaceCount; furnace++) {
      keys[furnace] = problem.capacity(furnace, family);
      if (keys[furnace] > 0) furnaces[widest++] = furnace;
    }
    sortByFallingKey(furnaces, 0, widest, keys);
    this.widest = widest;
    const capacities = (this.capacities = new StaticArray<i32>(widest));
    const room = (this.room = new StaticArray<i32>(widest + 1));
    for (let rank = 0; rank < widest; rank++) {
      capacities[rank] = problem.capacity(furnaces[rank], family);
      room[rank + 1] = room[rank] + capacities[rank];
    }

    const orderWeight = (this.orderWeight = new StaticArray<i32>(orderCount));
    const orderPieces = (this.orderPieces = new StaticArray<i32>(orderCount));
    const urgency = (this.urgency = new StaticArray<f64>(orderCount));
    const ordersBySize = (this.ordersBySize = new StaticArray<i32>(orderCount));
    for (let order = 0; order < orderCount; order++) {
      orderWeight[order] = problem.weight[firstOrder + order];
      orderPieces[order] = problem.limit[firstOrder + order];
      const priority = problem.value[firstOrder + order] / orderWeight[order];
      urgency[order] = LEAST_URGENCY + (topPriority > 0 ? ((1 - LEAST_URGENCY) * priority) / topPriority : 0);
      keys[order] = orderWeight[order];
      ordersBySize[order] = order;
    }
    sortByFallingKey(ordersBySize, 0, orderCount, keys);

    const sizeOf = (this.sizeOf = new StaticArray<i32>(orderCount));
    const sizeWeight = (this.sizeWeight = new StaticArray<i32>(orderCount));
    const sizePieces = (this.sizePieces = new StaticArray<i32>(orderCount));
    const sizeStart = (this.sizeStart = new StaticArray<i32>(orderCount));
    let size = -1;
    let sharedSizes = 0;
    for (let at = 0; at < orderCount; at++) {
      const order = ordersBySize[at];
      // A count that would overflow opens a second size of the same weight.
      if (
        size < 0 ||
        sizeWeight[size] != orderWeight[order] ||
        sizePieces[size] > i32.MAX_VALUE - orderPieces[order]
      ) {
        sizeWeight[++size] = orderWeight[order];
        sizeStart[size] = at;
        if (orderWeight[order] > room[1]) sharedSizes++;
      }
      sizePieces[size] += orderPieces[order];
      sizeOf[order] = size;
    }
    this.sizeCount = size + 1;
    this.sharedSizes = sharedSizes;
  }

  /** The fewest furnaces that hold `load`, which all of them together must hold. */
  widthFor(load: i32): i32 {
    let width = 1;
    while (this.room[width] < load) width++;
    return width;
  }
}
