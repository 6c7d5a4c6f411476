import { Reader } from '../core/reader';

export const enum Goal {
  Value = 0,
  Clear = 1,
  Deliver = 2,
}

/**
 * A melt problem as src/planners/melt/encode.ts writes it. Weights are whole units, chosen so that
 * all furnaces together hold less than 2^30. Every order has a piece that the furnaces can pour
 * together, and every family has an order. A round is one heat in each furnace, side by side. A shared
 * casting fits no single furnace, and is poured from several heats of one round.
 */
export class Problem {
  readonly goal: i32;
  /** Rounds in the day; not used for `Goal.Clear`. */
  readonly rounds: i32;
  readonly furnaceCount: i32;
  readonly familyCount: i32;
  readonly orderCount: i32;
  /** Only the flask types whose stock can bind. */
  readonly flaskCount: i32;
  /** No furnace is down in this round or any later one. */
  readonly firstClearRound: i32;

  private readonly capacities: StaticArray<i32>;
  private readonly down: StaticArray<i32>;
  /** The minimum charge, by furnace; 0 for `Goal.Clear`. */
  readonly minimum: StaticArray<i32>;
  readonly flaskStock: StaticArray<i32>;

  /**
   * A family's orders run from `familyStart[family]` to before `familyStart[family + 1]`, best value per unit
   * first.
   */
  readonly familyStart: StaticArray<i32>;
  readonly family: StaticArray<i32>;
  /** Of one piece; at least 1. */
  readonly weight: StaticArray<i32>;
  /** The most pieces that may be poured (for `Goal.Clear`: that must be); at least 1. */
  readonly limit: StaticArray<i32>;
  /** Of one piece; never negative. An order that must be poured today has a bonus above a whole day's value. */
  readonly value: StaticArray<f64>;
  /** 1 where the order must be poured today, so a heat that holds it may be light: under its minimum charge. */
  readonly excusesLight: StaticArray<i32>;

  /**
   * An order's entries in `flaskType` and `flaskNeed` run from `flaskStart[order]` to before
   * `flaskStart[order + 1]`.
   */
  readonly flaskStart: StaticArray<i32>;
  readonly flaskType: StaticArray<i32>;
  readonly flaskNeed: StaticArray<i32>;

  constructor(reader: Reader) {
    this.goal = reader.whole();
    this.rounds = reader.whole();
    const furnaceCount = (this.furnaceCount = reader.whole());
    const familyCount = (this.familyCount = reader.whole());
    const orderCount = (this.orderCount = reader.whole());
    const flaskCount = (this.flaskCount = reader.whole());
    const firstClearRound = (this.firstClearRound = reader.whole());
    const flaskEntries = reader.whole();
    this.capacities = reader.wholes(familyCount * furnaceCount);
    this.down = reader.wholes(firstClearRound * furnaceCount);
    this.minimum = reader.wholes(furnaceCount);
    this.flaskStock = reader.wholes(flaskCount);
    this.familyStart = reader.wholes(familyCount + 1);
    this.family = reader.wholes(orderCount);
    this.weight = reader.wholes(orderCount);
    this.limit = reader.wholes(orderCount);
    this.value = reader.reals(orderCount);
    this.excusesLight = reader.wholes(orderCount);
    this.flaskStart = reader.wholes(orderCount + 1);
    this.flaskType = reader.wholes(flaskEntries);
    this.flaskNeed = reader.wholes(flaskEntries);
  }

  /** May be 0: the furnace does not melt that family. */
  capacity(furnace: i32, family: i32): i32 {
    return this.capacities[family * this.furnaceCount + furnace];
  }

  works(round: i32, furnace: i32): bool {
    return round >= this.firstClearRound || !this.down[round * this.furnaceCount + furnace];
  }

  /** A piece of the family that is heavier than this must be shared in that round; any other must not be. */
  largestCapacity(round: i32, family: i32): i32 {
    let largest = 0;
    for (let furnace = 0; furnace < this.furnaceCount; furnace++)
      if (this.works(round, furnace)) largest = max(largest, this.capacity(furnace, family));
    return largest;
  }
}
