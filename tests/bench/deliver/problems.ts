// Made-up order books for the goal `deliver`. The same seed gives the same book on any machine.
import { range, sum } from '../../../src/foundry/lists';
import type { Delivery, MeltOrder, MeltProblem } from '../../../src/planners/melt/problem';
import { diceFor } from '../problems';

interface Size {
  lines: number;
  families: number;
  days: number;
  rounds: number;
  furnaces: number;
}

/** The book weighs this share of what the furnaces can melt, so some lines must be late. */
const LOAD = 0.85;
/** The heaviest piece of each, as a share of a heat; its moulds a day; its hours of moulding; and its days in the flask. */
const FLASKS = [
  { type: 'S', most: 0.03, moulds: { dailyLimit: 12, mouldingHours: 0.25, holdDays: 1 } },
  { type: 'M', most: 0.15, moulds: { dailyLimit: 6, mouldingHours: 0.75, holdDays: 1 } },
  { type: 'L', most: 1, moulds: { dailyLimit: 2, mouldingHours: 2.5, holdDays: 2 } },
];

/** Monday to Friday. */
const workingDays = (count: number) => range(count).map((day) => day + 2 * Math.floor(day / 5));

/** Short runs of many steels, under every rule: flasks, moulding hours, moulds a day, wash heats and minimum charges. */
export function jobbingWeeks(seed: number, size: Size): MeltProblem {
  const dice = diceFor(seed);
  const [days, heatKg] = [workingDays(size.days), 4000];
  const names = range(size.families).map((family) => `family ${family}`);
  const lineKg = (LOAD * heatKg * size.furnaces * size.rounds * size.days) / size.lines;
  const orders = range(size.lines).map((line): MeltOrder => {
    const kg = lineKg * (0.2 + 1.6 * dice.share());
    const quantity = Math.max(Math.ceil((2 * kg) / heatKg), Math.floor(20 ** dice.share()));
    const pouredKg = Math.round(kg / quantity);
    const { type, moulds } = FLASKS.find(({ most }) => pouredKg <= most * heatKg)!;
    const id = String(line);
    const family = dice.favour(names);
    return { id, delivery: id, family, pouredKg, quantity, priority: 0, flasks: { [type]: 1 }, ...moulds };
  });
  /** Half as much again as the mean day needs. */
  const stock = (need: (order: MeltOrder) => number) =>
    Math.ceil((1.5 * sum(orders, (order) => order.quantity * need(order))) / size.days);
  return {
    planner: 'melt',
    goal: 'deliver',
    rounds: size.rounds,
    days,
    furnaces: range(size.furnaces).map((index) => ({
      id: `furnace ${index}`,
      capacityKg: heatKg,
      minKg: heatKg / 4,
    })),
    orders,
    deliveries: orders.map(({ id }): Delivery => {
      const weight = dice.favour([1, 2, 3]);
      return { id, dueDay: dice.pick(days), lateCost: 5 * weight, dayCost: weight };
    }),
    heatCost: 1,
    lightCost: 3,
    flasks: Object.fromEntries(
      FLASKS.map(({ type }) => [type, stock(({ flasks, holdDays }) => (flasks![type] ?? 0) * holdDays!)]),
    ),
    mouldingHoursPerDay: stock(({ mouldingHours }) => mouldingHours!),
    washes: [{ from: names.filter((_, at) => at % 4 === 3), to: names.filter((_, at) => at % 4 < 2) }],
  };
}

/**
 * The literature's lot sizing for a small foundry: light castings, orders of several lines that ship whole,
 * no limit but the furnace, and more work than the week can hold.
 */
export function backlogWeek(seed: number, size: Size): MeltProblem {
  const dice = diceFor(seed);
  const [days, heatKg] = [workingDays(size.days), 400];
  const names = range(size.families).map((family) => `family ${family}`);
  const lineKg = (1.25 * heatKg * size.furnaces * size.rounds * size.days) / size.lines;
  const deliveries = range(Math.ceil(size.lines / 2)).map((id): Delivery => ({
    id: String(id),
    dueDay: dice.between(-2, size.days - 1),
    dayCost: dice.between(1, 20),
  }));
  const orders = range(size.lines).map((line): MeltOrder => {
    const pouredKg = Math.round(10 * 50 ** dice.share()) / 10;
    const quantity = Math.ceil((3 * lineKg * dice.share() ** 2) / pouredKg);
    const { id: delivery } = deliveries[line] ?? dice.pick(deliveries);
    return { id: String(line), delivery, family: dice.favour(names), pouredKg, quantity, priority: 0 };
  });
  const furnaces = range(size.furnaces).map((index) => ({ id: `furnace ${index}`, capacityKg: heatKg }));
  return { planner: 'melt', goal: 'deliver', rounds: size.rounds, days, furnaces, orders, deliveries };
}

const size = (lines: number, families: number, days: number, rounds: number, furnaces = 1): Size => ({
  ...{ lines, families },
  ...{ days, rounds, furnaces },
});

export const BOOKS: [name: string, bookOf: (seed: number) => MeltProblem][] = [
  ['Jobbing, a small week', (seed) => jobbingWeeks(seed, size(24, 4, 5, 2))],
  ['Jobbing, two weeks', (seed) => jobbingWeeks(seed, size(80, 8, 10, 4))],
  ['Jobbing, two furnaces', (seed) => jobbingWeeks(seed, size(250, 16, 15, 3, 2))],
  ['Backlog of light castings', (seed) => backlogWeek(seed, size(120, 5, 5, 6))],
];
