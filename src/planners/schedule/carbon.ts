// Where a schedule's carbon comes from, in kg of CO₂: by machine, by stage and by line.
import { addTo, groupBy, sum } from '../../foundry/lists';
import type { Window } from './hours';
import { meterOf } from './meter';
import type { ReportedMachine, ScheduleReport } from './report';
import { kgAt, spansOf, type ScheduleView, type ViewLine, type ViewMachine } from './view';

export interface Carbon {
  working: number;
  idle: number;
}

export interface LineCarbon extends ViewLine {
  /** Its share of its tasks' energy, by weight. */
  energyCarbon: number;
  materialCarbon: number;
}

export function machineCarbon(report: ScheduleReport, machine: ViewMachine): Carbon {
  return (
    carbonMeter(report, machine)?.(spansOf(machine)) ?? {
      working: machine.hours * machine.workingCarbon,
      idle: machine.idleHours * machine.idleCarbon,
    }
  );
}

/** In the order of the route. */
export function carbonByStage({ report, machines }: ScheduleView): (Carbon & { stage: string })[] {
  return [...groupBy(machines, ({ stage }) => stage)].map(([stage, members]) => {
    const each = members.map((machine) => machineCarbon(report, machine));
    return { stage, working: sum(each, ({ working }) => working), idle: sum(each, ({ idle }) => idle) };
  });
}

export function carbonByLine({ report, tasks, lots, lines }: ScheduleView): LineCarbon[] {
  const energy = new Map<number, number>();
  const meters = report.machines.map((machine) => carbonMeter(report, machine));
  for (const task of tasks) {
    const carbon = sum(
      task.machines,
      (machine) =>
        meters[machine]?.([[task.start, task.end]]).working ??
        task.hours * report.machines[machine]!.workingCarbon,
    );
    for (const lot of task.lots)
      addTo(energy, lots[lot]!.line, (carbon * kgAt(lots[lot]!, task.stage)) / task.kg);
  }
  const materialPerKg = report.materialCarbon / (sum(lots, ({ kg }) => kg) || 1);
  return lines.map((line) => ({
    ...line,
    energyCarbon: energy.get(line.index) ?? 0,
    materialCarbon: (line.materialPerKg ?? materialPerKg) * line.kg,
  }));
}

/** For a machine's stretches of work. Missing where its carbon is the same in every hour. */
function carbonMeter(
  { tariff, factors }: ScheduleReport,
  { draw, off }: ReportedMachine,
): ((spans: Window[]) => Carbon) | undefined {
  if (!factors || (!tariff && draw.coldStartKwh === undefined)) return undefined;
  const machine = { id: '', ...draw, off };
  const meter = meterOf({ machines: [machine], tariff: tariff?.steps, factors });
  return (spans) => {
    const inTurn = spans.toSorted(([a], [b]) => a - b);
    return {
      working: sum(inTurn, ([from, to]) => meter.working(machine, from, to).carbon),
      idle: sum(inTurn.slice(1).entries(), ([at, [from]]) => meter.gap(machine, inTurn[at]![1], from).carbon),
    };
  };
}
