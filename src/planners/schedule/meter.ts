// What a schedule draws from the grid, and what that costs and gives off at the tariff's steps.
import { dayOf, offHours, type Window } from './hours';
import type { Machine, ScheduleProblem, Task } from './problem';

/** `carbon` is in kg, with that of fuel and without the material's. */
export interface Reading {
  kwh: number;
  cost: number;
  carbon: number;
}

type Metered = Pick<ScheduleProblem, 'machines' | 'tariff' | 'factors'>;
type Span = Pick<Task, 'machines' | 'start' | 'end'>;

export interface Meter {
  /** Of a task, which pauses over off time. */
  working(machine: Machine, start: number, end: number): Reading;
  /** Between two tasks. A cold start is metered at the step in force when the second starts. */
  gap(machine: Machine, from: number, to: number): Reading;
  /** Of tasks that come by start, and of the gaps between them. */
  total(tasks: readonly Span[]): Reading;
}

/** Whether the machine goes cold between two tasks. Energy decides, so that cost and carbon tell of the same shop. */
export function goesCold(
  { idleKw = 0, coldStartKwh = Infinity }: Machine,
  from: number,
  to: number,
): boolean {
  return idleKw * (to - from) > coldStartKwh;
}

export function meterOf({ machines, tariff = [], factors }: Metered): Meter {
  const { gridPerKwh = 0, fuelPerUnit = 0 } = factors ?? {};
  const steps = tariff.length > 0 ? tariff : [{ from: 0 }];
  const changes = steps.slice(1).map(({ from }) => from);
  const byId = new Map(machines.map((machine) => [machine.id, machine]));

  const draw = (reading: Reading, step: number, kwh: number): void => {
    const { pricePerKwh = 0, carbonPerKwh = gridPerKwh } = steps[step]!;
    reading.kwh += kwh;
    reading.cost += kwh * pricePerKwh;
    reading.carbon += kwh * carbonPerKwh;
  };
  const run = (
    reading: Reading,
    shifts: Pick<Machine, 'off'>,
    kw: number,
    from: number,
    to: number,
  ): void => {
    for (let step = dayOf(changes, from); kw > 0 && from < to; step++) {
      const until = Math.min(to, changes[step] ?? to);
      draw(reading, step, kw * (until - from - offHours(shifts, from, until)));
      from = until;
    }
  };
  const addWorking = (reading: Reading, machine: Machine, start: number, end: number): Reading => {
    const { kw = 0, fuelPerHour } = machine;
    run(reading, machine, kw, start, end);
    if (fuelPerHour)
      reading.carbon += fuelPerUnit * fuelPerHour * (end - start - offHours(machine, start, end));
    return reading;
  };
  const addGap = (reading: Reading, machine: Machine, from: number, to: number): Reading => {
    const { idleKw = 0, coldStartKwh } = machine;
    if (goesCold(machine, from, to)) draw(reading, dayOf(changes, to), coldStartKwh!);
    else run(reading, coldStartKwh === undefined ? machine : {}, idleKw, from, to);
    return reading;
  };
  const nothing = (): Reading => ({ kwh: 0, cost: 0, carbon: 0 });

  return {
    working: (machine, start, end) => addWorking(nothing(), machine, start, end),
    gap: (machine, from, to) => addGap(nothing(), machine, from, to),
    total(tasks) {
      const reading = nothing();
      const free = new Map<string, number>();
      for (const { machines: ids, start, end } of tasks)
        for (const id of ids) {
          addGap(reading, byId.get(id)!, free.get(id) ?? start, start);
          addWorking(reading, byId.get(id)!, start, end);
          free.set(id, end);
        }
      return reading;
    },
  };
}

export interface PowerLevel {
  from: number;
  to: number;
  kw: number;
}

/** The `kw` of the machines that work, all or those named, by time. Stretches in which none works are left out. */
export function powerOverTime(
  { machines }: Pick<ScheduleProblem, 'machines'>,
  tasks: readonly Span[],
  only?: readonly string[],
): PowerLevel[] {
  const drawing = new Map(
    machines
      .filter(({ id, kw }) => kw && (only?.includes(id) ?? true))
      .map((machine) => [machine.id, machine]),
  );
  const changes: { at: number; kw: number }[] = [];
  for (const { machines: ids, start, end } of tasks)
    for (const machine of ids.flatMap((id) => drawing.get(id) ?? []))
      for (const [from, to] of stretchesOfWork(machine, start, end))
        changes.push({ at: from, kw: machine.kw! }, { at: to, kw: -machine.kw! });
  changes.sort((a, b) => a.at - b.at);
  const levels: PowerLevel[] = [];
  let [kw, working] = [0, 0];
  for (const [index, change] of changes.entries()) {
    working += Math.sign(change.kw);
    kw = working === 0 ? 0 : kw + change.kw;
    const to = changes[index + 1]?.at ?? change.at;
    if (working > 0 && to > change.at) levels.push({ from: change.at, to, kw });
  }
  return levels;
}

function stretchesOfWork({ off = [] }: Machine, start: number, end: number): Window[] {
  const stretches: Window[] = [];
  for (const [from, to] of off) {
    if (from >= end) break;
    if (from > start) stretches.push([start, from]);
    start = Math.max(start, to);
  }
  return start < end ? [...stretches, [start, end]] : stretches;
}
