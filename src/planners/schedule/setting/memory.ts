// What the schedule before this one remembers. It tells where pieces have got to in the stages that nobody records.
import type { Day } from '../../../foundry/calendar';
import { groupBy } from '../../../foundry/lists';
import type { ScheduleChoice } from '../../../foundry/scenario';
import { runStarts } from '../../numbers';
import { HOUR_MS } from '../clock';
import { doneHoursOf } from '../dates';
import type { Window } from '../hours';
import { chosenIn } from '../picks';
import type { ScheduleReport } from '../report';

export interface TimedStep {
  stage: string;
  machines: string[];
  start: number;
  end: number;
}

/** A lot as it was planned. */
export interface Trail {
  number?: number;
  pieces: number;
  releaseHours: number;
  steps: TimedStep[];
}

/** Its hours are those of the new schedule. All maps but `busy`, `washes` and `backlogs` are by line key. */
export interface Memory {
  /** The day on which it was planned. */
  today?: Day;
  /** Pieces that were through their route have a trail with no steps. */
  trails: Map<string, Trail[]>;
  /** When each line was to be done. */
  done: Map<string, number>;
  /** When pieces that were in their last step leave it. */
  leaving: Map<string, number>;
  /** By `machineKey`. */
  busy: Map<string, Window[]>;
  /** By `machineKey`: the starts of wash heats. */
  washes: Map<string, number[]>;
  backlogs: Map<string, { effort: number; day: Day }>;
}

/** A grinder and a furnace may have the same name. */
export const machineKey = (stage: string, name: string): string => `${stage}\n${name}`;

export function memoryOf(report: ScheduleReport | undefined, choice: ScheduleChoice, origin: number): Memory {
  const memory: Memory = {
    today: report?.today,
    trails: new Map(),
    done: new Map(),
    leaving: new Map(),
    busy: new Map(),
    washes: new Map(),
    backlogs: new Map(report?.backlogs),
  };
  if (!report) return memory;
  // To whole seconds, as the kernel counts, so that shifting the clock adds no noise.
  const shifted = (hours: number): number =>
    Math.ceil((hours + (report.origin - origin) / HOUR_MS) * 3600 - 1e-4) / 3600;
  const { lots, lines, machines, crews, schedules } = report;
  const schedule = schedules[chosenIn(schedules, choice)];
  const firstSteps = runStarts(lots.map(({ stages }) => stages));
  const names = crews.map((crew) => crew.map((machine) => machines[machine]!.name));
  const trails = (schedule ? lots : []).map(({ line, number, pieces, stages, releaseHours = 0 }, lot) => {
    const steps = stages.map((stage, step) => {
      const at = firstSteps[lot]! + step;
      const { crew, start, end } = schedule!;
      return { stage, machines: names[crew[at]!]!, start: shifted(start[at]!), end: shifted(end[at]!) };
    });
    return { line: lines[line]!.line, number, pieces, releaseHours: shifted(releaseHours), steps };
  });
  const through = (report.through ?? []).map(([line, pieces]) => ({
    line,
    pieces,
    releaseHours: 0,
    steps: [],
  }));
  memory.trails = groupBy([...through, ...trails], ({ line }) => line);

  const done = schedule && doneHoursOf(report, schedule);
  for (const [index, { line, untimedHours, estimate, partial }] of lines.entries()) {
    if (done && !estimate && !partial) memory.done.set(line, shifted(done[index]!));
    if (untimedHours !== undefined && !estimate) memory.leaving.set(line, shifted(untimedHours));
  }
  for (const [index, { stage, name, poured, washes = [] }] of machines.entries()) {
    memory.washes.set(
      machineKey(stage, name),
      (schedule?.washes?.[index] ?? washes).map(([from]) => shifted(from)),
    );
    const windows = poured.map(([from, to]): Window => [Math.max(0, shifted(from)), shifted(to)]);
    memory.busy.set(
      machineKey(stage, name),
      windows.filter(([from, to]) => to > from),
    );
  }
  return memory;
}
