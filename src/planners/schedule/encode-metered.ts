import { sum } from '../../foundry/lists';
import type { Machine, ScheduleProblem, TariffStep } from './problem';
import { carbonRates } from './score';

/** Tells assembly/schedule/index.ts that a meter follows. */
const METERED = 2;
const NEVER = 2 ** 31 - 1;
/** Forgives the noise of adding up decimals. */
const NOISE = 1e-9;

export const countsCost = ({ objectives }: ScheduleProblem): boolean => !!objectives?.includes('cost');

/** The tariff's steps, each with what a kWh adds to the third score. */
function ratedSteps(problem: ScheduleProblem): { from: number; rate: number }[] {
  const { tariff = [], factors: { gridPerKwh = 0 } = {} } = problem;
  const steps: TariffStep[] = tariff.length > 0 ? tariff : [{ from: 0 }];
  return steps.map(({ from, pricePerKwh = 0, carbonPerKwh = gridPerKwh }) => ({
    from,
    rate: countsCost(problem) ? pricePerKwh : carbonPerKwh,
  }));
}

const fuelRate = (problem: ScheduleProblem, { id, fuelPerHour }: Machine): number =>
  countsCost(problem) ? 0 : carbonRates(problem, { id, fuelPerHour }).working;

/** By machine, what an hour adds to the third score at the tariff's mean, for the search that knows no tariff. */
export function flatRates(problem: ScheduleProblem): { working: number; idle: number }[] {
  const steps = ratedSteps(problem);
  const last = steps.at(-1)!;
  const total = sum(
    [...steps.entries()],
    ([index, { from, rate }]) => rate * ((steps[index + 1]?.from ?? from) - from),
  );
  const mean = Math.max(0, last.from > 0 ? total / last.from : last.rate);
  return problem.machines.map((machine) => ({
    working: mean * (machine.kw ?? 0) + fuelRate(problem, machine),
    idle: mean * (machine.idleKw ?? 0),
  }));
}

/** Writes the tariff and the power limits as assembly/schedule/metered/meter.ts reads them. */
export function encodeMetered(problem: ScheduleProblem, ticksPerHour: number): number[][] {
  const { machines, powerLimits = [] } = problem;
  const steps = ratedSteps(problem);
  const supplies = powerLimits
    .map(({ machines: ids, kw: limit }) => ({
      limit: limit * (1 + NOISE),
      places: machines.flatMap(({ id, kw }, place) => (kw && ids.includes(id) ? [place] : [])),
    }))
    .filter(({ limit, places }) => sum(places, (place) => machines[place]!.kw!) > limit);
  return [
    [METERED, steps.length],
    [...steps.map(({ from }) => Math.max(0, Math.round(from * ticksPerHour))), NEVER],
    steps.map(({ rate }) => rate / ticksPerHour),
    machines.map(({ kw = 0 }) => kw),
    machines.map(({ idleKw = 0 }) => idleKw),
    machines.map(({ coldStartKwh = Infinity }) => coldStartKwh * ticksPerHour),
    machines.map((machine) => fuelRate(problem, machine) / ticksPerHour),
    [supplies.length, ...supplies.map(({ limit }) => limit)],
    ...supplies.map(({ places }) => [places.length, ...places]),
  ];
}
