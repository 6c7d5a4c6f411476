// When to start each heat. Only a tariff or a supply's limit gives a melter a reason to wait, so other shops get no times.
import type { Day } from '../../foundry/calendar';
import { linkedGroups } from '../../foundry/tickets';
import type { MeltReport, ReportedHeat } from '../../planners/melt/report';
import { heatTicket } from '../../planners/melt/report/ticket';
import { momentAt } from '../../planners/schedule/clock';
import type { ScheduleView } from '../../planners/schedule/view';

const identityOf = (day: Day, { furnace, round, family, kg }: ReportedHeat): string =>
  JSON.stringify([day, furnace, round, family, Math.round(kg)]);

/** `view` schedules the heats of `melt`. The function gives their starts to any report that has some of them. */
export function starter(
  view: ScheduleView | undefined,
  melt: MeltReport,
): (day: Day, heat: ReportedHeat) => ReportedHeat {
  if (!view || !(view.report.tariff || view.report.supplies?.length)) return (_, heat) => heat;
  const tasks = new Map(view.tasks.map((task) => [task.heat, task]));
  const starts = new Map<string, number>();
  for (const { day, heats } of melt.days)
    // Heats that share a casting are one task, under the number of one of them.
    for (const group of linkedGroups(heats.map((heat) => heatTicket(day, heat)))) {
      const task = group.map(({ number }) => tasks.get(number)).find(Boolean);
      for (const heat of heats)
        if (task && group.some(({ number }) => number === heat.number))
          starts.set(identityOf(day, heat), task.start);
    }
  const at = (hours: number | undefined): string | undefined =>
    hours === undefined ? undefined : momentAt(view.report.origin, hours);

  return (day, heat) => {
    const start = starts.get(identityOf(day, heat));
    const furnace = view.machines.find(({ name, stage }) => stage === 'melting' && name === heat.furnace);
    const wash = start === undefined ? undefined : furnace?.washes?.findLast(([from]) => from < start);
    const washStart = heat.wash && at(wash?.[0]);
    return { ...heat, start: at(start), washStart: washStart?.startsWith(day) ? washStart : undefined };
  };
}
