// The plan that a careful person makes by hand, to measure the search against.
import { compareDays, type Day } from '../../../foundry/calendar';
import { addTo, groupBy, sum } from '../../../foundry/lists';
import type { Steps } from '../../steps';
import { fits } from '../../units';
import { candidatesByFamily } from '../candidates';
import { refuseEndlessBook } from '../encode';
import { recast } from '../moulds/recast';
import { orderIdOf } from '../moulds/whole';
import { capacityKg, works, type Heat, type MeltFurnace, type MeltOrder, type MeltProblem } from '../problem';
import { withWashes } from '../rounds/washing';
import { loadOf } from '../from-scenario/backlog';
import { WeightIndex } from './weight-index';

interface Waiting {
  order: MeltOrder;
  due: Day;
  left: number;
  /** Too heavy for any one furnace. */
  shared: boolean;
  /** Its place in the queue of all orders. */
  rank: number;
}

/**
 * The order that is due first opens a heat in the largest free furnace, and its family fills that
 * heat by due date. A heat that stays under the minimum charge is not made.
 */
export function* plainHeats(given: MeltProblem, dueOf: (order: { id: string }) => Day): Steps<Heat[]> {
  const { problem, back } = recast(given);
  const candidates = candidatesByFamily(problem).flat();
  if (problem.goal === 'clear') refuseEndlessBook(problem, candidates);
  yield;
  const queue = candidates.map(({ order, limit }): Waiting => {
    const shared = !problem.furnaces.some((furnace) =>
      fits(order.pouredKg, capacityKg(furnace, order.family)),
    );
    return { order, due: dueOf({ id: orderIdOf(order.id) }), left: limit, shared, rank: 0 };
  });
  yield;
  queue.sort(
    (first, second) =>
      Number(!!second.order.mustPour) - Number(!!first.order.mustPour) ||
      compareDays(first.due, second.due) ||
      second.order.priority - first.order.priority,
  );
  for (const [rank, waiting] of queue.entries()) waiting.rank = rank;
  yield;

  const board = new Board(problem, queue);
  const heats: Heat[] = [];
  for (let round = 0; problem.goal === 'clear' || round < problem.rounds!; round++) {
    const before = heats.length;
    let free = problem.furnaces.filter((furnace) => works(furnace, round));
    for (let made; (made = board.nextHeats(round, free)); yield) {
      const taken = made.map(({ furnace }) => furnace);
      free = free.filter(({ id }) => !taken.includes(id));
      heats.push(...made);
    }
    if (heats.length === before && problem.goal === 'clear') break;
  }
  return withWashes(given, back(heats));
}

/** What is still to pour, and the flasks for it. */
class Board {
  private readonly flasks: Map<string, number>;
  private readonly fillers = new Map<string, { members: Waiting[]; weights: WeightIndex }>();
  /** No order before this place in the queue can open a heat in the furnace any more. */
  private readonly heads = new Map<MeltFurnace, number>();
  /** The families, and the shared castings, that did not reach the furnace's minimum charge. */
  private readonly tooLight: Map<MeltFurnace, Set<string | Waiting>>;

  constructor(
    private readonly problem: MeltProblem,
    private readonly queue: readonly Waiting[],
  ) {
    this.flasks = new Map(problem.goal === 'value' ? Object.entries(problem.flasks ?? {}) : []);
    this.tooLight = new Map(problem.furnaces.map((furnace) => [furnace, new Set()]));
    for (const [family, members] of groupBy(queue, ({ order }) => order.family))
      this.fillers.set(family, {
        members,
        weights: new WeightIndex(members.map(({ order }) => order.pouredKg)),
      });
  }

  /** One heat, those of a shared casting, or none if they came out light. Missing once nothing can open a heat. */
  nextHeats(round: number, free: readonly MeltFurnace[]): Heat[] | undefined {
    const [choice] = free
      .flatMap((furnace) => {
        const opener = this.openerFor(furnace, free);
        return opener ? [{ furnace, opener, roomKg: capacityKg(furnace, opener.order.family) }] : [];
      })
      .sort((first, second) => first.opener.rank - second.opener.rank || second.roomKg - first.roomKg);
    if (!choice) return undefined;

    const { furnace, opener } = choice;
    const { family, mustPour } = opener.order;
    const taken = new Map<Waiting, number>();
    const crew = opener.shared ? crewFor(opener.order, free) : [furnace];
    const heats = crew.map(({ id }): Heat => ({ round, furnace: id, family, pours: [] }));
    const minimums = crew.map(({ minKg = 0 }) => (this.problem.goal === 'clear' || mustPour ? 0 : minKg));
    if (opener.shared) {
      this.take(opener, 1, taken);
      for (const [at, kg] of sharesOf(opener.order, crew).entries())
        heats[at]!.pours.push({ order: opener.order.id, kg });
    }
    for (const [at, heat] of heats.entries()) this.fill(heat, capacityKg(crew[at]!, family), taken);
    if (heats.every((heat, at) => fits(minimums[at]!, loadOf(heat)))) return heats;

    for (const [waiting, pieces] of taken) this.take(waiting, -pieces);
    this.fillers.get(family)!.weights.restore();
    this.tooLight.get(furnace)!.add(opener.shared ? opener : family);
    return [];
  }

  private openerFor(furnace: MeltFurnace, free: readonly MeltFurnace[]): Waiting | undefined {
    let head = this.heads.get(furnace) ?? 0;
    while (head < this.queue.length && !this.canOpen(this.queue[head]!, furnace)) head++;
    this.heads.set(furnace, head);
    for (let at = head; at < this.queue.length; at++) {
      const waiting = this.queue[at]!;
      if (!this.canOpen(waiting, furnace)) continue;
      if (!waiting.shared || fits(waiting.order.pouredKg, roomIn(free, waiting.order))) return waiting;
    }
    return undefined;
  }

  private canOpen(waiting: Waiting, furnace: MeltFurnace): boolean {
    const { order, shared } = waiting;
    if (this.mouldable(waiting) === 0 || this.tooLight.get(furnace)!.has(shared ? waiting : order.family))
      return false;
    const capacity = capacityKg(furnace, order.family);
    return shared ? capacity > 0 : fits(order.pouredKg, capacity);
  }

  private fill(heat: Heat, capacity: number, taken: Map<Waiting, number>): void {
    const { members, weights } = this.fillers.get(heat.family)!;
    let roomKg = capacity * (1 + 1e-9) - loadOf(heat);
    for (let at; (at = weights.firstWithin(roomKg)) !== undefined;) {
      const waiting = members[at]!;
      const { id, pouredKg } = waiting.order;
      const pieces = Math.min(this.mouldable(waiting), Math.floor(roomKg / pouredKg));
      if (pieces === 0) {
        weights.remove(at);
        continue;
      }
      this.take(waiting, pieces, taken);
      heat.pours.push({ order: id, kg: pieces * pouredKg });
      roomKg -= pieces * pouredKg;
    }
  }

  private mouldable({ order, left }: Waiting): number {
    let pieces = left;
    if (pieces > 0 && this.flasks.size > 0)
      for (const [type, each] of Object.entries(order.flasks ?? {}))
        if (each > 0) pieces = Math.min(pieces, Math.floor((this.flasks.get(type) ?? Infinity) / each));
    return pieces;
  }

  private take(waiting: Waiting, pieces: number, taken?: Map<Waiting, number>): void {
    waiting.left -= pieces;
    if (taken) addTo(taken, waiting, pieces);
    for (const [type, each] of Object.entries(waiting.order.flasks ?? {}))
      if (this.flasks.has(type)) addTo(this.flasks, type, -each * pieces);
  }
}

function roomIn(furnaces: readonly MeltFurnace[], { family }: MeltOrder): number {
  return sum(furnaces, (furnace) => capacityKg(furnace, family));
}

/** The fewest of the free furnaces that hold the casting together. */
function crewFor(order: MeltOrder, free: readonly MeltFurnace[]): MeltFurnace[] {
  const crew = free.toSorted(
    (first, second) => capacityKg(second, order.family) - capacityKg(first, order.family),
  );
  while (fits(order.pouredKg, roomIn(crew.slice(0, -1), order))) crew.pop();
  return crew;
}

/** Fills one furnace after another, so that the room left is in one place, but keeps the last one's minimum back. */
function sharesOf(order: MeltOrder, crew: readonly MeltFurnace[]): number[] {
  const shares = crew.map((furnace) => capacityKg(furnace, order.family));
  const last = crew.length - 1;
  const rest = order.pouredKg - roomIn(crew.slice(0, last), order);
  const wanted = Math.min(crew[last]!.minKg ?? 0, shares[last]!) - rest;
  const moved = Math.max(0, Math.min(wanted, shares[0]! - (crew[0]!.minKg ?? 0)));
  shares[0]! -= moved;
  shares[last] = rest + moved;
  return shares;
}
