// What a scenario has to pour, and what planned days take from it.
import { mouldsFor } from '../../../foundry/book/moulds';
import { pourByFinder } from '../../../foundry/book/pour-by';
import { deadlineOf, shipmentFinder } from '../../../foundry/book/shipments';
import { routeFinder } from '../../../foundry/book/route';
import { dayAfter, daysBetween, type Day } from '../../../foundry/calendar';
import { lastShiftEnd } from '../../../foundry/floor/as-planned';
import { familyFinder, pouredKgOf } from '../../../foundry/shop/families';
import { mostRounds } from '../../../foundry/shop/furnace-day';
import { addTo, greatest, groupBy, sum } from '../../../foundry/lists';
import { linesByKey, type Line } from '../../../foundry/order';
import { toPourFinder } from '../../../foundry/book/progress';
import { sparesFinder } from '../../../foundry/book/spares';
import type { MeltAim, Scenario } from '../../../foundry/scenario';
import { flaskKey, type Family, type Shop } from '../../../foundry/shop';
import { pourStateOf } from '../../../foundry/book/stage';
import { ticketsOf, type DoneTicket, type Pin, type Spot, type Ticket } from '../../../foundry/tickets';
import { piecesByLine } from '../../by-hand/castings';
import type { Heat } from '../problem';
import type { FlaskUse, StageCounts } from '../report';

/** A line that waits to be poured. */
export interface Work {
  line: Line;
  family: Family;
  pouredKg: number;
  /** The key of its flask type. */
  flask?: string;
  flasksPerPiece: number;
  shipment: string;
  /** For the aim `onTime`: the first of its shipment's. */
  pourBy?: Day;
  /** The last day to pour it in time; for a line without one, a day that sorts after all others. */
  due: Day;
}

export interface Backlog {
  shop: Shop;
  aim: MeltAim;
  /** The most heats that any furnace makes on any day. */
  rounds: number;
  /** By line key. */
  work: Map<string, Work>;
  stages: StageCounts;
  /** The whole book, by key. */
  lines: ReadonlyMap<string, Line>;
  /** These three are of melting alone. */
  pins: Pin[];
  issued: Ticket[];
  done: DoneTicket[];
}

export interface PlannedDay {
  day: Day;
  /** Their rounds count from 0 within the day. */
  heats: Heat[];
  /** The heats that must keep their round. */
  fixed?: Spot[];
}

const NEVER: Day = '9999-99-99';

export function backlogOf({ book, shop, settings, pins, issued, done }: Scenario): Backlog {
  const { aim = 'value' } = settings.melt;
  const shipmentOf = shipmentFinder(book);
  const familyOf = familyFinder(shop);
  const routeOf = routeFinder(shop);
  const work = new Map<string, Work>();
  const unknownWords = new Set<string>();
  let poured = 0;
  let unknown = 0;
  for (const line of book.map(toPourFinder(routeOf, sparesFinder(shop)))) {
    const { order } = line;
    if (order.quantity === 0) poured++;
    if (order.quantity === 0 || line.hold) continue;
    if (pourStateOf(order, routeOf) === 'unknown') {
      unknown++;
      unknownWords.add(order.stage!.trim());
    }
    const family = familyOf(order.alloy)!;
    work.set(line.key, {
      line,
      family,
      pouredKg: pouredKgOf(order, family),
      flask: flaskKey(order.flask ?? '') || undefined,
      flasksPerPiece: order.flasksPerPiece ?? 1,
      shipment: shipmentOf(line),
      due: order.due ?? NEVER,
    });
  }
  if (aim === 'onTime') setPourByDays(shop, work.values());
  return {
    shop,
    aim,
    rounds: mostRounds(shop),
    work,
    stages: { poured, unknown, unknownWords: [...unknownWords] },
    lines: linesByKey(book),
    pins: ticketsOf(pins, 'melt'),
    issued: ticketsOf(issued, 'melt'),
    done: ticketsOf(done, 'melt'),
  };
}

function setPourByDays(shop: Shop, work: Iterable<Work>): void {
  const pourByOf = pourByFinder(shop);
  for (const members of groupBy(work, ({ shipment }) => shipment).values()) {
    const [pourBy] = members
      .flatMap(({ line }) => pourByOf({ ...line.order, due: deadlineOf(line) }) ?? [])
      .sort();
    for (const member of members) Object.assign(member, { pourBy, due: pourBy ?? NEVER });
  }
}

/** By line key. `heats` must hold all shares of each shared casting. */
export function piecesIn({ work }: Backlog, heats: readonly Heat[]): Map<string, number> {
  const pieces = new Map<string, number>();
  for (const heat of heats) for (const pour of heat.pours) addTo(pieces, pour.order, pour.kg);
  for (const [key, kg] of pieces) pieces.set(key, Math.round(kg / work.get(key)!.pouredKg));
  return pieces;
}

/** The metal for its fullest mould. */
export function mouldKgOf({ line: { order }, pouredKg }: Work): number {
  return pouredKg * Math.min(order.piecesPerMould ?? 1, order.quantity);
}

export function loadOf(heat: Heat): number {
  return sum(heat.pours, ({ kg }) => kg);
}

export function heatsOf(days: readonly PlannedDay[]): Heat[] {
  return days.flatMap(({ heats }) => heats);
}

/** By flask key: the shop's types, then any others that hold castings on `day`. Later days do not count. */
export function flasksOn(backlog: Backlog, days: readonly PlannedDay[], day: Day): Map<string, FlaskUse> {
  const uses = new Map<string, FlaskUse>(
    backlog.shop.flasks.map(({ type, stock }) => [flaskKey(type), { type, used: 0, cooling: 0, stock }]),
  );
  const take = ({ order }: Line, { coolingDays }: Family, pieces: number, age: number): void => {
    const flask = age >= 0 && age < coolingDays && flaskKey(order.flask ?? '');
    if (!flask) return;
    if (!uses.has(flask)) uses.set(flask, { type: order.flask!.trim(), used: 0, cooling: 0 });
    uses.get(flask)![age === 0 ? 'used' : 'cooling'] +=
      mouldsFor(order, pieces) * (order.flasksPerPiece ?? 1);
  };
  for (const planned of days) {
    const age = daysBetween(planned.day, day);
    if (age < 0) break;
    for (const [key, pieces] of piecesIn(backlog, planned.heats)) {
      const { line, family } = backlog.work.get(key)!;
      take(line, family, pieces, age);
    }
  }
  const familyOf = familyFinder(backlog.shop);
  const since = dayAfter(day, -greatest(backlog.shop.families, ({ coolingDays }) => coolingDays));
  for (const [pouredOn, tickets] of groupBy(
    backlog.done.filter(({ day, at }) => day > since || at > since),
    (ticket) => pourDayOf(backlog.shop, ticket),
  ))
    for (const [key, pieces] of piecesByLine(tickets)) {
      const line = backlog.lines.get(key);
      if (line) take(line, familyOf(line.order.alloy)!, pieces, daysBetween(pouredOn, day));
    }
  return uses;
}

/** A heat that was poured late holds its flasks for longer. */
function pourDayOf(shop: Shop, { day, at }: DoneTicket): Day {
  return at.slice(0, 10) > day && at > lastShiftEnd(shop, day) ? at.slice(0, 10) : day;
}

/** By line key: the pieces that the heats done on `day` poured. */
export function mouldedOn({ done }: Backlog, day: Day): Map<string, number> {
  return piecesByLine(ticketsOf(done, 'melt', day));
}

export function freeFlasks(use: FlaskUse | undefined): number {
  return use?.stock === undefined ? Infinity : Math.max(0, use.stock - use.used - use.cooling);
}
