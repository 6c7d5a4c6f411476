// What the castings of a line ask of the shop's machines.
import { cycleAt } from '../../../foundry/book/route';
import { groupBy } from '../../../foundry/lists';
import { remembering } from '../../../foundry/remembering';
import type { Shop } from '../../../foundry/shop';
import { pieceFinder } from '../../../foundry/shop/effort';
import { castingKgOf, pouredKgOf } from '../../../foundry/shop/families';
import { cyclesFinder, type Cycle } from '../../../foundry/shop/treatment';
import { dayHours, stepHours } from '../../../foundry/shop/works';
import type { Step } from '../problem';
import type { Reason } from '../report';
import type { Equipment } from './equipment';
import { mostPieces, piecesTaken, type Piece } from './lot-size';
import { longestShiftHours } from './off-time';
import { coolingHoursOf, isOvernight, type Located } from './whereabouts';

export interface Castings extends Located {
  piece: Piece;
  /** The most pieces that a lot may have at a stage, or why not even one can pass it. */
  limitAt(stage: string): number | Reason;
  cycleAt(place: number): Cycle | undefined;
  /** At speed 1, for a stage that takes one lot at a time. */
  hoursAt(stage: string, pieces: number): number;
  stepAt(place: number, pieces: number): Step;
}

/** `hasLists` says that the first day's work is handed out, and so each piece may be on only one list a day. */
export function castingsFinder(
  shop: Shop,
  equipment: readonly Equipment[],
  hasLists: boolean,
): (located: Located) => Castings {
  const [pieceOf, cyclesOf] = [pieceFinder(shop), cyclesFinder(shop)];
  const byStage = groupBy(equipment, ({ stage }) => stage);
  const [shiftHours, hoursADay] = [longestShiftHours(shop), dayHours(shop)];
  return (located) => {
    const { line, family, route } = located;
    const { order } = line;
    const [kg, cycles, { effort, skill }] = [castingKgOf(order, family), cyclesOf(order), pieceOf(order)];
    const pouredKg = pouredKgOf(order, family);
    const piece: Piece = {
      id: '',
      steps: [],
      kg,
      pieceKg: kg,
      pouredKg,
      family: family.name,
      pourC: order.pourC,
      effort,
      skill,
    };
    const hoursAt = (stage: string, pieces: number): number =>
      stepHours(shop.works, order, stage, pieces, pieces * kg);
    const machinesAt = (stage: string): Equipment[] => {
      const [all = [], only] = [byStage.get(stage), stage === 'treatment' && line.onlyIn?.treat];
      return only ? all.filter(({ name }) => name === only) : all;
    };

    const limitAt = remembering((stage: string): number | Reason => {
      if (shiftHours === 0) return { kind: 'noShifts' };
      const most = mostPieces(piece, stage, machinesAt(stage), shiftHours);
      if (stage !== 'grinding' || !hasLists || typeof most === 'object') return most;
      // A grinder's list is for one day.
      const inADay = (hoursADay - hoursAt(stage, 0)) / (hoursAt(stage, 1) - hoursAt(stage, 0));
      return Math.min(most, inADay >= 1 ? Math.floor(inADay) : 1);
    });

    const stepAt = (place: number, pieces: number): Step => {
      const stage = route[place]!;
      const overnight = hasLists &&
        isOvernight(stage) &&
        place < route.length - 1 && { overnight: true as const };
      if (stage === 'melting') return { batch: 'melt', waitHours: coolingHoursOf(family) };
      if (stage === 'treatment') {
        const furnace = line.onlyIn?.treat && machinesAt(stage)[0]!.machine.id;
        return {
          batch: 'treat',
          ...cycleAt(cycles, route, place),
          ...overnight,
          ...(furnace && { furnace }),
        };
      }
      const work = hoursAt(stage, pieces);
      const hours: Record<string, number> = {};
      // Whole minutes, which is as finely as anyone reads a schedule.
      for (const each of byStage.get(stage)!)
        if (piecesTaken(each, piece) >= pieces)
          hours[each.machine.id] = Math.ceil((60 * work) / each.speed - 1e-9) / 60;
      return { hours, ...overnight };
    };
    return { piece, limitAt, hoursAt, stepAt, cycleAt: (place) => cycleAt(cycles, route, place), ...located };
  };
}
