import type { SavedScenario } from '../../store/saved';

const MOST_STEPS = 100;

/** The earlier and the undone states of one scenario. They share all that did not change, so they cost little. */
export class History {
  constructor(
    readonly past: readonly SavedScenario[] = [],
    readonly future: readonly SavedScenario[] = [],
  ) {}

  /** `now` is about to change. */
  before(now: SavedScenario): History {
    return new History([...this.past.slice(1 - MOST_STEPS), now]);
  }

  undone(now: SavedScenario): History {
    return new History(this.past.slice(0, -1), [...this.future, now]);
  }

  redone(now: SavedScenario): History {
    return new History([...this.past, now], this.future.slice(0, -1));
  }
}

/** Where a step changed several things, the first of these names it. */
const STEP_KINDS = ['done', 'issued', 'pins', 'schedule', 'book', 'shop', 'name', 'plans'] as const;
export type StepKind = (typeof STEP_KINDS)[number];

export function stepBetween(first: SavedScenario, second: SavedScenario): StepKind {
  // A furnace's new name reaches into pins and tickets. Orders reach into the shop only by adding a family.
  if (first.shop !== second.shop && first.shop.families === second.shop.families) return 'shop';
  return STEP_KINDS.find((kind) => first[kind] !== second[kind]) ?? 'plans';
}
