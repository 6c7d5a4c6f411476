import { compareDays, type Day } from '../../foundry/calendar';
import { addTo, greatest, groupBy, least, sum } from '../../foundry/lists';
import type { Line } from '../../foundry/order';
import { coolingColour, coolingsWith, type Cycle } from '../../foundry/shop/treatment';
import type { Spot } from '../../foundry/tickets';
import type { HandFindings } from '../by-hand/report';
import { labelOf } from '../label';
import { tidy } from '../numbers';
import { fits } from '../units';
import { leftoversOf } from './left-out';
import { plainLoads } from './plain';
import { gain, type Load, type TreatFurnace, type TreatOrder, type TreatProblem } from './problem';
import type { LeftOut, Pieces, Queue, Reason, ReportedLoad, TreatReport, TreatTotals } from './report';
import { apart, windowsOf } from './windows';

const MOST_WINDOWS = 5;

/** What a report says whatever the search finds. */
export interface Draft extends Pick<TreatReport, 'today' | 'method' | 'taken'> {
  /** By key. */
  lines: Map<string, Line>;
  withoutRecipe: LeftOut[];
  /** The furnaces as they would be with no load down or done. */
  allLoads: TreatFurnace[];
  numberer(): (spot: Spot) => number;
}

type Cycles = ReadonlyMap<string, Cycle | undefined>;

export interface Outcome extends HandFindings {
  /** `cycles` is by line key, for a line whose pieces are at several cycles of their recipe. */
  loads: (Load & { turn: number; cycles?: Cycles })[];
  /** How much more the loads could score at best. */
  gap: number;
}

export function piecesOf(line: Line, pieces: number, pieceKg: number, today: Day): Pieces {
  const late = line.order.due !== undefined && line.order.due <= today;
  return { ...labelOf(line), pieces, kg: tidy(pieces * pieceKg), late, asked: !!line.runLight };
}

export function reportWriter(
  { lines, withoutRecipe, allLoads, numberer, ...draft }: Draft,
  problem: TreatProblem,
): (outcome: Outcome, stopped: boolean) => TreatReport {
  const orders = new Map(problem.orders.map((order) => [order.id, order]));
  const furnaces = new Map(problem.furnaces.map((furnace, place) => [furnace.id, { ...furnace, place }]));
  const coolings = coolingsWith(problem.orders.map(({ cooling }) => cooling));
  const coloured = <Item extends { cooling: string }>(item: Item): Item & { colour: number } => ({
    ...item,
    colour: coolingColour(item.cooling, coolings.includes(item.cooling) ? coolings : undefined),
  });
  const pieces = ({ id, kg }: TreatOrder, count: number): Pieces =>
    piecesOf(lines.get(id)!, count, kg, draft.today);
  const kgDays = ({ items }: Load): number =>
    sum(items, (item) => item.pieces * orders.get(item.order)!.kg * orders.get(item.order)!.dueDays);
  const reported = (
    { furnace, setpointC, items: given, cycles }: Load & { cycles?: Cycles },
    number: number,
    turn: number,
  ): ReportedLoad => {
    const { capacityKg, minKg = 0 } = furnaces.get(furnace)!;
    const cycleOf = (line: string): Cycle => cycles?.get(line) ?? orders.get(line)!;
    const items = given
      .map((item) => ({
        ...pieces(orders.get(item.order)!, item.pieces),
        soakC: cycleOf(item.order).soakC,
      }))
      .sort((a, b) => b.kg - a.kg);
    const kg = tidy(sum(items, (item) => item.kg));
    const [lowC, highC] = [least(items, ({ soakC }) => soakC), greatest(items, ({ soakC }) => soakC)];
    const { cooling } = cycleOf(given[0]!.order);
    return coloured({
      number,
      furnace,
      turn,
      cooling,
      setpointC,
      lowC,
      highC,
      kg,
      capacityKg,
      minKg,
      light: !fits(minKg, kg),
      items,
    });
  };

  const totalsOf = (plan: Load[]): TreatTotals => {
    const loads = plan.map((load) => reported(load, 0, 0));
    const kg = sum(loads, (load) => load.kg);
    return {
      loads: loads.length,
      kg: tidy(kg),
      fill: kg && kg / sum(loads, (load) => load.capacityKg),
      spreadC: kg && sum(loads, ({ lowC, highC }) => highC - lowC) / loads.length,
      dueDays: kg && sum(plan, kgDays) / kg,
    };
  };

  const queuesOf = (loaded: Map<string, number>): Queue[] =>
    [...groupBy(problem.orders, ({ cooling }) => cooling)]
      .sort(([a], [b]) => coolings.indexOf(a) - coolings.indexOf(b))
      .map(([cooling, members]) => {
        const piles = [...groupBy(members, ({ soakC }) => soakC)].map(([soakC, pile]) => ({
          soakC,
          kg: tidy(sum(pile, ({ kg, quantity }) => kg * quantity)),
          loadedKg: tidy(sum(pile, ({ kg, id }) => kg * (loaded.get(id) ?? 0))),
        }));
        return coloured({ cooling, piles: piles.sort((a, b) => a.soakC - b.soakC) });
      });

  const plainTotals = totalsOf(plainLoads(problem));
  const windows = apart(windowsOf(problem, problem.orders)).slice(0, MOST_WINDOWS).map(coloured);

  function reasonFor(order: TreatOrder, reason: Reason, byHand: boolean): Reason {
    const furnace = lines.get(order.id)!.onlyIn?.treat;
    if (furnace !== undefined && !allLoads.some(({ id }) => id === furnace))
      return { kind: 'onlyIn', furnace, gone: true };
    const isOut =
      (reason.kind === 'noFurnace' || reason.kind === 'tooHeavy') &&
      allLoads.some(({ capacityKg, loads }) => loads > 0 && fits(order.kg, capacityKg));
    if (isOut) return { kind: 'furnacesOut' };
    if (reason.kind !== 'loadsTaken' && reason.kind !== 'noLoadFound') return reason;
    if (furnace !== undefined) return { kind: 'onlyIn', furnace };
    return byHand && reason.kind === 'noLoadFound' ? { kind: 'settled' } : reason;
  }

  return ({ loads, gap, conflicts, byHand }, stopped) => {
    const score = tidy(
      sum(loads, ({ setpointC, items }) =>
        sum(items, (item) => item.pieces * gain(problem, orders.get(item.order)!, setpointC)),
      ),
    );
    const numberOf = numberer();
    const loaded = new Map<string, number>();
    for (const { items } of loads) for (const item of items) addTo(loaded, item.order, item.pieces);
    const leftovers = leftoversOf(problem, loads, loaded);
    const leftOut = leftovers.orders.map((order) => ({
      ...pieces(order, order.quantity),
      reason: reasonFor(order, leftovers.reasonFor(order), byHand),
    }));
    const inTurn = loads.toSorted(
      (a, b) => furnaces.get(a.furnace)!.place - furnaces.get(b.furnace)!.place || a.turn - b.turn,
    );
    return {
      ...draft,
      stopped,
      conflicts,
      byHand,
      loads: inTurn.map((load) =>
        reported(load, numberOf({ place: load.furnace, turn: load.turn }), load.turn),
      ),
      totals: totalsOf(loads),
      plainTotals,
      score,
      bound: tidy(score + gap),
      queues: queuesOf(loaded),
      windows,
      shortfalls: leftovers.shortfalls.map(coloured),
      leftOut: [...withoutRecipe, ...leftOut].sort((a, b) => compareDays(a.due, b.due)),
    };
  };
}
