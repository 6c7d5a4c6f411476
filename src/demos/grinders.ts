// The grinding shops of the demos: some backlog, a limit or two, and one grinder away.
import { newRoster, typicalGrinding, type Grinder, type Grinding } from '../foundry/shop/grinding';
import { STEELS, type Trade } from './steels';

/** Plain carbon steels have the usual factor of 1. */
const STEEL_FACTORS: [Trade, number][] = [
  ['machinery', 1.15],
  ['corrosion', 1.4],
  ['wear', 1.6],
  ['heat', 1.3],
];

export function jobbingGrinding(): Grinding {
  return grindingWith(
    3,
    [
      { backlogEffort: 96, backlogPieces: 8 },
      { backlogEffort: 30, backlogPieces: 3 },
      {},
      { backlogEffort: 145, backlogPieces: 16 },
      { backlogEffort: 48, backlogPieces: 9 },
      { inToday: false },
      { backlogEffort: 72, backlogPieces: 5 },
      { maxEffort: 300 },
    ],
    STEEL_FACTORS.flatMap(([trade, factor]) =>
      STEELS[trade].map(([alloys]) => ({ family: alloys[0]!, factor })),
    ),
  );
}

export function windGrinding(): Grinding {
  return grindingWith(
    3,
    [
      { backlogEffort: 400, backlogPieces: 1 },
      { backlogEffort: 96, backlogPieces: 2 },
      {},
      { backlogEffort: 300, backlogPieces: 1 },
      { inToday: false },
      { backlogEffort: 135, backlogPieces: 6 },
      { maxEffort: 900 },
    ],
    [
      { family: 'EN-GJS-500-14', factor: 1.1 },
      { family: 'EN-GJS-700-2', factor: 1.25 },
      { family: 'EN-GJL-250', factor: 0.8 },
    ],
  );
}

function grindingWith(
  fine: number,
  grinders: Partial<Grinder>[],
  material: Grinding['factors']['material'],
): Grinding {
  const typical = typicalGrinding();
  return {
    ...typical,
    roster: newRoster(grinders.length, fine).map((grinder, index) => ({ ...grinder, ...grinders[index] })),
    factors: { ...typical.factors, material },
  };
}
