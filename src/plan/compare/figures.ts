// The figures by which plans are compared.
import type { Settings } from '../../foundry/scenario';
import type { Part } from './inputs';

export type Figure =
  | 'heats'
  | 'pouredKg'
  | 'fill'
  | 'pouredLate'
  | 'daysPouredLate'
  | 'loads'
  | 'treatedKg'
  | 'loadFill'
  | 'groundPieces'
  | 'waitingPieces'
  | 'busiest'
  | 'scheduledKg'
  | 'setAside'
  | 'lateLines'
  | 'daysLate'
  | 'makespan'
  | 'kwh'
  | 'fuel'
  | 'cost'
  | 'carbon';

interface Meaning {
  part: Part;
  /** Missing where neither way is a gain in itself: fewer heats may be less metal, or fuller furnaces. */
  better?: 'higher' | 'lower';
  /** The figure falls with this amount of work, so doing less must not pass for a gain. */
  grows?: Figure;
}

const OF_SCHEDULE: Meaning = { part: 'shop', better: 'lower', grows: 'scheduledKg' };

export const FIGURES: Record<Figure, Meaning> = {
  heats: { part: 'melt' },
  pouredKg: { part: 'melt', better: 'higher' },
  fill: { part: 'melt' },
  pouredLate: { part: 'melt', better: 'lower' },
  daysPouredLate: { part: 'melt', better: 'lower', grows: 'pouredKg' },
  loads: { part: 'treat' },
  treatedKg: { part: 'treat', better: 'higher' },
  loadFill: { part: 'treat' },
  groundPieces: { part: 'grind', better: 'higher' },
  waitingPieces: { part: 'grind', better: 'lower' },
  busiest: { part: 'grind', better: 'lower', grows: 'groundPieces' },
  scheduledKg: { part: 'shop' },
  setAside: { part: 'shop', better: 'lower' },
  lateLines: OF_SCHEDULE,
  daysLate: OF_SCHEDULE,
  makespan: OF_SCHEDULE,
  kwh: OF_SCHEDULE,
  fuel: OF_SCHEDULE,
  cost: OF_SCHEDULE,
  carbon: OF_SCHEDULE,
};

export function figuresOf(part: Part, { melt }: Settings): Figure[] {
  return (Object.keys(FIGURES) as Figure[]).filter(
    (figure) => FIGURES[figure].part === part && (figure !== 'daysPouredLate' || melt.aim === 'onTime'),
  );
}
