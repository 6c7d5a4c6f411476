// The benchmark's own made-up problems. The same seed gives the same problem on any machine.
import { Dice } from '../../src/foundry/dice';
import { range, sum } from '../../src/foundry/lists';
import type { GrindProblem } from '../../src/planners/grind/problem';
import type { MeltProblem } from '../../src/planners/melt/problem';
import type { ScheduleProblem } from '../../src/planners/schedule/problem';
import type { TreatProblem } from '../../src/planners/treat/problem';

/** The generator's first draws follow a small seed closely, so seeds are spread out. */
export const diceFor = (seed: number) => new Dice(1 + ((seed * 1_103_515_245) % 2_147_483_646));
const tenths = (value: number) => Math.round(10 * value) / 10;
/** Many light castings and a few heavy ones. */
const weight = (dice: Dice, leastKg: number, mostKg: number) =>
  tenths(leastKg * (mostKg / leastKg) ** dice.share());
const batchOf = (dice: Dice, kg: number) => dice.between(1, Math.max(2, Math.min(30, Math.round(1500 / kg))));

/** A day of four rounds. Flasks are scarce enough to bind. */
export function meltDay(seed: number, lines = 500, capacities = [4000], families = 40): MeltProblem {
  const dice = diceFor(seed);
  const names = range(families).map((family) => `family ${family}`);
  const orders = range(lines).map((line) => {
    const pouredKg = weight(dice, 12, 2400);
    return {
      id: String(line),
      family: dice.favour(names),
      pouredKg,
      quantity: batchOf(dice, pouredKg),
      priority: Math.round(150 + 800 * dice.share()) / 1000,
      dailyLimit: dice.share() < 0.4 ? dice.between(2, 10) : undefined,
      flasks: { [pouredKg < 80 ? 'S' : pouredKg < 500 ? 'M' : 'L']: 1 },
    };
  });
  const tonnes = (4 * sum(capacities, (kg) => kg)) / 1000;
  return {
    planner: 'melt',
    goal: 'value',
    rounds: 4,
    furnaces: capacities.map((capacityKg, index) => ({
      id: `furnace ${index}`,
      capacityKg,
      minKg: capacityKg / 4,
    })),
    flasks: { S: Math.round(4 * tonnes), M: Math.round(1.5 * tonnes), L: Math.round(0.5 * tonnes) },
    orders,
  };
}

export const meltBusy = (seed: number) => meltDay(seed, 2000, [2500, 4000, 5000], 24);

/** With no light castings to fill the gaps, a plain rule no longer finds the fewest heats. */
export function meltHeavyBook(seed: number): MeltProblem {
  const [dice, book] = [diceFor(seed), meltDay(seed, 300, [4000], 8)];
  const orders = book.orders.map((order) => ({
    ...order,
    pouredKg: weight(dice, 700, 2200),
    quantity: dice.between(1, 4),
  }));
  return { ...book, goal: 'clear', orders };
}

const CYCLES = [
  ['air', 880, 980],
  ['furnace', 560, 720],
  ['oil', 840, 900],
  ['water', 1020, 1120],
] as const;

function cycle(dice: Dice) {
  const [cooling, lowC, highC] = dice.favour(CYCLES);
  return { cooling, soakC: 10 * dice.between(lowC / 10, highC / 10) };
}

export function treatDay(seed: number, lines = 200, capacities = [6000], loads = 4): TreatProblem {
  const dice = diceFor(seed);
  return {
    planner: 'treat',
    maxSpreadC: 50,
    maxOffSetpointC: 25,
    dueWeight: 3,
    spreadWeight: 0.0001,
    furnaces: capacities.map((capacityKg, index) => ({
      id: `oven ${index}`,
      capacityKg,
      minKg: capacityKg / 2,
      loads,
    })),
    orders: range(lines).map((line) => {
      const kg = weight(dice, 8, 1400);
      return {
        id: String(line),
        kg,
        quantity: Math.ceil(batchOf(dice, kg) / 2),
        ...cycle(dice),
        dueDays: dice.between(1, 30),
      };
    }),
  };
}

export const treatBusy = (seed: number) => treatDay(seed, 600, [4000, 9000], 3);

export function grindDay(seed: number, lines = 60, workers = 8): GrindProblem {
  const dice = diceFor(seed);
  return {
    planner: 'grind',
    effortWeight: 0.7,
    countWeight: 0.3,
    workers: range(workers).map((index) => ({
      id: `grinder ${index}`,
      skill: index % 3 === 0 ? 2 : 1,
      backlogEffort: tenths(30 * dice.share()),
      backlogPieces: dice.between(0, 4),
    })),
    orders: range(lines).map((line) => ({
      id: String(line),
      effort:
        Math.round(
          100 * dice.favour([1, 2, 4, 9, 20]) * dice.pick([1, 1.2, 1.5, 2]) * dice.pick([1, 1.15, 1.3, 1.4]),
        ) / 100,
      quantity: dice.favour([1, 2, 3]),
      skill: dice.share() < 0.15 ? 2 : 1,
    })),
  };
}

/** Hours for a tonne at speed 1, then each machine's speed and kW. */
const STAGES = {
  moulding: [2.4, [1, 18], [1, 18], [1.4, 34]],
  shakeout: [0.9, [1, 12], [1.6, 30]],
  grinding: [4, [1, 30], [1.3, 52], [1.7, 90]],
  cutting: [1.1, [1, 12], [1.2, 18]],
  blasting: [1.4, [1, 14], [1.6, 34]],
} as const;

/** Seven stages with two melting and two treatment furnaces, and all three objectives. */
export function shopWeek(seed: number, jobs = 25): ScheduleProblem {
  const dice = diceFor(seed);
  const machinesOf = (stage: keyof typeof STAGES) => {
    const [, ...machines] = STAGES[stage];
    return machines.map(([speed, kw], index) => ({ id: `${stage} ${index}`, speed, kw, idleKw: kw / 10 }));
  };
  return {
    planner: 'shop',
    earlyWeight: 0.2,
    lateWeight: 1,
    maxSpreadC: 40,
    factors: { materialPerKg: 1.35, gridPerKwh: 0.344, fuelPerUnit: 2.03 },
    machines: [
      ...(Object.keys(STAGES) as (keyof typeof STAGES)[])
        .flatMap(machinesOf)
        .map(({ id, kw, idleKw }) => ({ id, kw, idleKw })),
      ...[4000, 6000].map((maxKg) => ({
        id: `furnace ${maxKg}`,
        kind: 'melt' as const,
        maxKg,
        minKg: maxKg / 4,
        setupHours: 0.7,
        hoursPerTonne: 1300 / maxKg,
        kw: 0.31 * maxKg,
        idleKw: maxKg / 160,
      })),
      ...[4000, 7000].map((maxKg) => ({
        id: `oven ${maxKg}`,
        kind: 'treat' as const,
        maxKg,
        minKg: maxKg / 2,
        setupHours: 9,
        hoursPerTonne: 4,
        kw: 10,
        fuelPerHour: maxKg / 250,
      })),
    ],
    jobs: range(jobs).map((job) => {
      const kg = dice.between(250, 2100);
      const step = (stage: keyof typeof STAGES) => {
        const hours = 0.3 + (STAGES[stage][0] * kg * (0.7 + 0.6 * dice.share())) / 1000;
        return {
          hours: Object.fromEntries(
            machinesOf(stage).map(({ id, speed }) => [id, Math.ceil((20 * hours) / speed) / 20]),
          ),
        };
      };
      return {
        id: String(job),
        kg,
        pouredKg: Math.round(kg / 0.55),
        pieceKg: tenths(kg / dice.between(1, 8)),
        family: dice.favour(['carbon', 'low alloy', 'manganese', 'stainless']),
        pourC: 10 * dice.between(152, 160),
        ...cycle(dice),
        dueHours: dice.between(40, 60 + 4 * jobs),
        steps: [
          step('moulding'),
          { batch: 'melt' as const, waitHours: 12 },
          step('shakeout'),
          step('grinding'),
          step('cutting'),
          step('blasting'),
          { batch: 'treat' as const },
        ],
      };
    }),
  };
}

/** A shop with whole hours and no furnaces, where only the makespan counts. Each route lists its steps' hours. */
export function makespanShop(routes: Record<string, number>[][]): ScheduleProblem {
  return {
    planner: 'shop',
    objectives: ['makespan'],
    earlyWeight: 0,
    lateWeight: 0,
    machines: [...new Set(routes.flat().flatMap(Object.keys))].map((id) => ({ id })),
    jobs: routes.map((route, job) => ({ id: String(job), steps: route.map((hours) => ({ hours })) })),
  };
}

/** 0, 1, … `count` − 1, in any order. */
export function shuffled(dice: Dice, count: number) {
  const keys = range(count).map(() => dice.share());
  return range(count).sort((a, b) => keys[a]! - keys[b]!);
}

const shuffledMachines = (dice: Dice, count: number) =>
  shuffled(dice, count).map((index) => `machine ${index}`);

/** Every job visits every machine, in an order of its own. */
export function jobShop(seed: number, jobs: number, machines: number) {
  const dice = diceFor(seed);
  return makespanShop(
    range(jobs).map(() => shuffledMachines(dice, machines).map((id) => ({ [id]: dice.between(1, 99) }))),
  );
}

/** Each step can run on one to four machines, at unrelated speeds. */
export function flexibleShop(seed: number, jobs: number, steps: number, machines: number) {
  const dice = diceFor(seed);
  const step = () =>
    Object.fromEntries(
      shuffledMachines(dice, machines)
        .slice(0, dice.between(1, 4))
        .map((id) => [id, dice.between(5, 20)]),
    );
  return makespanShop(range(jobs).map(() => range(steps).map(step)));
}

/** All jobs pass the same stages, each of three identical machines. */
export function flowShop(seed: number, jobs: number, stages: number) {
  const dice = diceFor(seed);
  const step = (stage: number) => {
    const hours = dice.between(3, 40);
    return Object.fromEntries(range(3).map((machine) => [`machine ${stage}.${machine}`, hours]));
  };
  return makespanShop(range(jobs).map(() => range(stages).map(step)));
}
