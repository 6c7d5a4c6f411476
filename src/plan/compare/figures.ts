// The figures by which plans are compared, in the order in which they are shown.

export const TOPICS = ['delivery', 'today', 'work', 'running'] as const;
export type Topic = (typeof TOPICS)[number];

export type Figure =
  | 'lateLines'
  | 'daysLate'
  | 'undated'
  | 'makespan'
  | 'pouredKg'
  | 'treatedKg'
  | 'groundPieces'
  | 'scheduledKg'
  | 'heats'
  | 'fill'
  | 'loads'
  | 'kwh'
  | 'bill'
  | 'fuel'
  | 'cost'
  | 'carbon'
  | 'materialCost'
  | 'materialCarbon';

/** Measures of how much work a plan holds. */
export type Amount = 'scheduledKg' | 'datedLines' | 'chargedKg';

interface Meaning {
  topic: Topic;
  /** Missing where neither way is a gain in itself: fewer heats may be less metal, or fuller furnaces. */
  better?: 'lower';
  /** The figure falls with this amount of work, so doing less must not pass for a gain. */
  grows?: Amount;
  /** Only some shops have it, so it gets no row while no plan does. */
  optional?: true;
}

const OF_DELIVERY: Meaning = { topic: 'delivery', better: 'lower', grows: 'datedLines' };
const OF_RUNNING: Meaning = { topic: 'running', better: 'lower', grows: 'scheduledKg' };
const OF_CHARGES: Meaning = { ...OF_RUNNING, grows: 'chargedKg', optional: true };

export const FIGURES: Record<Figure, Meaning> = {
  lateLines: OF_DELIVERY,
  daysLate: OF_DELIVERY,
  undated: { topic: 'delivery', better: 'lower' },
  makespan: OF_DELIVERY,
  pouredKg: { topic: 'today' },
  treatedKg: { topic: 'today' },
  groundPieces: { topic: 'today' },
  scheduledKg: { topic: 'work' },
  heats: { topic: 'work' },
  fill: { topic: 'work' },
  loads: { topic: 'work' },
  kwh: OF_RUNNING,
  bill: OF_RUNNING,
  fuel: OF_RUNNING,
  cost: OF_RUNNING,
  carbon: OF_RUNNING,
  materialCost: OF_CHARGES,
  materialCarbon: OF_CHARGES,
};

export function figuresOf(topic: Topic): Figure[] {
  return (Object.keys(FIGURES) as Figure[]).filter((figure) => FIGURES[figure].topic === topic);
}
