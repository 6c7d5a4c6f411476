import { greatest } from '../../foundry/lists';
import { runStarts } from '../numbers';
import type { Schedule, SchedulePlan } from './problem';
import type { ReportedSchedule, ScheduleReport } from './report';
import { carbonRates } from './score';
import { isLate } from './view';
import type { Setting } from './setting/setting';

export function writeReport(
  { today, origin, lots, lines, setAside, gaps, heatNotes, equipment, problem, poured }: Setting,
  plan: SchedulePlan,
  search: Pick<ScheduleReport, 'method' | 'stopped' | 'conflicts'>,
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
      const names = task.machines.join();
      if (!crews.has(names)) crews.set(names, crews.size);
      for (const { job, step } of task.steps) {
        const at = firstSteps[Number(job)]! + step;
        [start[at], end[at], crew[at]] = [task.start, task.end, crews.get(names)!];
      }
    }
    const doneAt = (lot: number): number =>
      end[firstSteps[lot + 1]! - 1]! + (problem.jobs[lot]!.steps.at(-1)!.waitHours ?? 0);
    const late = lots.filter(({ line }, lot) => isLate(doneAt(lot), lines[line]!));
    return { ...scores, lateLines: new Set(late.map(({ line }) => line)).size, start, end, crew };
  };

  const schedules = lots.length > 0 ? plan.front.map(reported) : [];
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
      draw: { kw: machine.kw ?? 0, idleKw: machine.idleKw ?? 0, fuelPerHour: machine.fuelPerHour ?? 0 },
      minKg: machine.minKg,
      poured: poured[index]!,
    };
  });
  return {
    ...search,
    today,
    origin,
    lots,
    lines,
    setAside,
    gaps,
    heatNotes,
    machines,
    crews: [...crews.keys()].map((names) => names.split(',').map(Number)),
    schedules,
    outline: plan.outline,
    materialCarbon: plan.materialCarbon,
  };
}
