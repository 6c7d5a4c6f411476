// The heats of a `deliver` problem, as they grow by searches of the goal `value`.
import { greatest, groupBy, range, sum } from '../../../foundry/lists';
import { tidy } from '../../numbers';
import { checkMeltPlan } from '../check';
import { hasWashRound, unwashedHeats } from '../check-washes';
import { capacityKg, works, type Heat, type MeltFurnace, type MeltProblem } from '../problem';
import { withWashes } from '../rounds/washing';
import { Ledger } from './ledger';

/** `share` is of the time that the day has left. */
export type SearchPart = (part: MeltProblem, share: number) => Promise<Heat[]>;

/** The share of a search that only prepares the day's main one. */
const MINOR = 0.2;

const kgOf = ({ pours }: Heat): number => sum(pours, ({ kg }) => kg);
/** Heats of one round and family may share a casting, so they stay or go together. */
const crewOf = ({ round, family }: Heat): string => `${round} ${family}`;

export class Days {
  readonly ledger: Ledger;
  private readonly rounds: number;
  /** Their rounds count from 0 within the day. */
  private readonly byDay: (Heat & { closed?: boolean })[][];
  private readonly lastFamilies: Map<string, string | undefined>;
  private readonly downByDay: Map<number, number[]>[];

  constructor(private readonly problem: MeltProblem) {
    const rounds = (this.rounds = problem.rounds!);
    const dayOf = (round: number): number => Math.floor(round / rounds);
    const fixed = groupBy(problem.fixed ?? [], ({ round }) => dayOf(round));
    this.ledger = new Ledger(problem);
    this.byDay = problem.days!.map((_, day) =>
      (fixed.get(day) ?? []).map((heat) => ({ ...heat, round: heat.round % rounds })),
    );
    for (const [day, heats] of this.byDay.entries()) this.ledger.enter(day, heats);
    this.lastFamilies = new Map(problem.furnaces.map(({ id, lastFamily }) => [id, lastFamily]));
    this.downByDay = problem.furnaces.map(({ downRounds = [] }) => groupBy(downRounds, dayOf));
  }

  /** With rounds that count on through the days. */
  get heats(): Heat[] {
    const place = (id: string): number => this.problem.furnaces.findIndex((furnace) => furnace.id === id);
    return this.byDay
      .flatMap((heats, day) => heats.map((heat) => this.inPlan(day, heat)))
      .sort((a, b) => a.round - b.round || place(a.furnace) - place(b.furnace));
  }

  async plan(day: number, search: SearchPart): Promise<void> {
    const furnaces = this.furnacesOn(day);
    for (const heat of this.byDay[day]!) if (!heat.closed) await this.topUp(day, heat, search);

    // A search knows nothing of orders that are bound to a furnace, so each such furnace is searched alone.
    const homes = new Set(this.ledger.restOn(day).orders.map(({ furnace }) => furnace));
    for (const furnace of furnaces.filter(({ id }) => homes.has(id)))
      await this.fill(day, [furnace], search, MINOR);
    await this.fill(day, furnaces, search, 1);

    for (const furnace of furnaces) {
      const own = this.byDay[day]!.filter((heat) => heat.furnace === furnace.id);
      const latest = greatest(own, ({ round }) => round, -1);
      const isWashed =
        !this.problem.washesSameDay &&
        range(this.rounds).some((round) => round > latest && works(furnace, round));
      const family = own.find(({ round }) => round === latest)?.family ?? furnace.lastFamily;
      this.lastFamilies.set(furnace.id, isWashed ? undefined : family);
    }
  }

  private inPlan(day: number, { number, round, furnace, family, pours }: Heat): Heat {
    return {
      ...(number !== undefined && { number }),
      round: day * this.rounds + round,
      furnace,
      family,
      pours,
    };
  }

  private furnacesOn(day: number): MeltFurnace[] {
    return this.problem.furnaces.map((furnace, place) => ({
      ...furnace,
      minKg: this.problem.lightCost === undefined ? furnace.minKg : 0,
      downRounds: this.downByDay[place]!.get(day)?.map((round) => round % this.rounds),
      lastFamily: this.lastFamilies.get(furnace.id),
    }));
  }

  private async topUp(day: number, heat: Heat, search: SearchPart): Promise<void> {
    const furnace = this.problem.furnaces.find(({ id }) => id === heat.furnace)!;
    const roomKg = capacityKg(furnace, heat.family) - kgOf(heat);
    if (roomKg <= 0) return;
    const rest = this.ledger.restOn(day);
    const orders = rest.orders.filter(
      (order) => order.family === heat.family && (order.furnace ?? furnace.id) === furnace.id,
    );
    const [more] = await search(
      { ...rest, rounds: 1, furnaces: [{ id: furnace.id, capacityKg: roomKg }], orders },
      MINOR,
    );
    if (!more) return;
    this.ledger.enter(day, [more]);
    heat.pours = [...groupBy([...heat.pours, ...more.pours], ({ order }) => order)].map(([order, same]) => ({
      order,
      kg: tidy(sum(same, ({ kg }) => kg)),
    }));
  }

  /** Adds heats in the rounds that `some` furnaces have free. */
  private async fill(
    day: number,
    some: readonly MeltFurnace[],
    search: SearchPart,
    share: number,
  ): Promise<void> {
    const [settled, all, rest] = [this.byDay[day]!, this.furnacesOn(day), this.ledger.restOn(day)];
    const furnaces = some.map((furnace) => ({
      ...furnace,
      downRounds: [
        ...(furnace.downRounds ?? []),
        ...settled.filter((heat) => heat.furnace === furnace.id).map(({ round }) => round),
      ],
    }));
    const orders = rest.orders.filter(
      ({ furnace }) => furnace === undefined || some.every(({ id }) => id === furnace),
    );
    const found = await search({ ...rest, furnaces, orders }, share);
    const whole = { ...rest, furnaces: all };
    const sound = settled.length > 0 ? withoutNeedlessShares(whole, found) : found;
    const ordered = withWashes(
      { ...whole, washes: this.problem.washes },
      sound,
      settled,
      this.nextFixed(day),
    );
    const heats = this.sparingWashRounds(day, ordered);
    this.ledger.enter(day, heats);
    settled.push(...heats);
  }

  /** Less the heats that would take the round of a fixed heat's wash heat, or lack their own. */
  private sparingWashRounds(day: number, found: Heat[]): Heat[] {
    if (!this.problem.fixed?.length || !this.problem.washes?.length) return found;
    const added = new Map(found.map((heat) => [this.inPlan(day, heat), heat]));
    for (const { heat, before } of unwashedHeats(this.problem, [...this.heats, ...added.keys()])) {
      const culprit = added.get(heat) ?? (before && added.get(before));
      if (culprit)
        return this.sparingWashRounds(
          day,
          found.filter((other) => crewOf(other) !== crewOf(culprit)),
        );
    }
    return found;
  }

  /** By furnace: the family of its next fixed heat on a later day, if that has no round for a wash heat. */
  private nextFixed(day: number): Map<string, string> {
    const later = (this.problem.fixed ?? []).filter(({ round }) => round >= (day + 1) * this.rounds);
    const next = new Map<string, string>();
    for (const furnace of this.problem.furnaces) {
      const [first] = later.filter((heat) => heat.furnace === furnace.id).sort((a, b) => a.round - b.round);
      if (!first) continue;
      if (!hasWashRound(this.problem, new Set(furnace.downRounds), (day + 1) * this.rounds, first.round))
        next.set(furnace.id, first.family);
    }
    return next;
  }
}

/** The search takes a settled heat for a furnace that is down, and may then share a casting that this furnace holds. */
function withoutNeedlessShares(problem: MeltProblem, found: readonly Heat[]): Heat[] {
  return [...groupBy(found, crewOf).values()]
    .filter((heats) => heats.length === 1 || checkMeltPlan(problem, { heats }).length === 0)
    .flat();
}
