import { greatest, sum } from '../../foundry/lists';
import { runStarts } from '../numbers';
import type { Window } from './hours';
import type { Schedule, SchedulePlan, Task } from './problem';
import type { ReportedSchedule, ScheduleReport } from './report';
import { carbonRates } from './score';
import { doneHoursOf, isLate } from './dates';
import type { Pinned } from './setting/pins';
import { isWash, type Setting } from './setting/setting';

/** A report with what it was written from. Its schedules are those of the plan's front, in order. */
export interface Solved {
  report: ScheduleReport;
  setting: Setting;
  pinned: Pinned;
  plan: SchedulePlan;
}

/** By machine. */
export function washTimes(setting: Pick<Setting, 'lots' | 'equipment'>, tasks: readonly Task[]): Window[][] {
  const washes = setting.equipment.map((): Window[] => []);
  for (const task of tasks)
    if (isWash(setting, task)) washes[Number(task.machines[0])]!.push([task.start, task.end]);
  return washes;
}

export function writeReport(
  {
    today,
    origin,
    lots,
    lines,
    setAside,
    gaps,
    heatNotes,
    equipment,
    problem,
    poured,
    turns,
    loadHours,
    through,
    backlogs,
    supplies,
  }: Setting,
  plan: SchedulePlan,
  { method, stopped, conflicts }: Pick<ScheduleReport, 'method' | 'stopped' | 'conflicts'>,
): ScheduleReport {
  const firstSteps = runStarts(lots.map(({ stages }) => stages));
  const stepCount = firstSteps.at(-1)!;
  const crews = new Map<string, number>();

  const reported = ({ tasks, ...scores }: Schedule): ReportedSchedule => {
    const [start, end, crew] = [
      new Float64Array(stepCount),
      new Float64Array(stepCount),
      new Int32Array(stepCount),
    ];
    for (const task of tasks) {
      if (isWash({ lots }, task)) continue;
      const names = task.machines.length === 1 ? task.machines[0]! : task.machines.join();
      if (!crews.has(names)) crews.set(names, crews.size);
      for (const { job, step } of task.steps) {
        const at = firstSteps[Number(job)]! + step;
        start[at] = task.start;
        end[at] = task.end;
        crew[at] = crews.get(names)!;
      }
    }
    const done = doneHoursOf({ lines, lots }, { end });
    const late = [...lines.keys()].filter((line) => isLate(done[line]!, lines[line]!));
    const hoursLate = sum(late, (line) => done[line]! - lines[line]!.dueHours!);
    const priced = problem.deliveries && { cost: scores.penalty, penalty: hoursLate };
    return { ...scores, ...priced, lateLines: late.length, start, end, crew };
  };

  const schedules = lines.length > 0 && equipment.length > 0 ? plan.front.map(reported) : [];
  const washes = washTimes({ lots, equipment }, plan.front[0]!.tasks);
  const lastHour = 1.05 * greatest(schedules, ({ makespan }) => makespan);
  const machines = problem.machines.map((machine, index) => {
    const { name, stage } = equipment[index]!;
    const { working, idle } = carbonRates(problem, machine);
    return {
      name,
      stage,
      off: machine.off!.filter(([from]) => from < lastHour),
      workingCarbon: working,
      idleCarbon: idle,
      draw: {
        kw: machine.kw ?? 0,
        idleKw: machine.idleKw ?? 0,
        fuelPerHour: machine.fuelPerHour ?? 0,
        ...(machine.coldStartKwh !== undefined && { coldStartKwh: machine.coldStartKwh }),
      },
      minKg: machine.minKg,
      poured: poured[index]!,
      turns: turns?.[index],
      washes: washes[index],
    };
  });
  return {
    method,
    stopped,
    conflicts,
    today,
    origin,
    loadHours,
    lots,
    lines,
    setAside,
    gaps,
    heatNotes,
    through,
    backlogs,
    ...(supplies && { supplies }),
    machines,
    crews: [...crews.keys()].map((names) => names.split(',').map(Number)),
    schedules,
    factors: problem.factors,
    materialCarbon: plan.materialCarbon,
  };
}
