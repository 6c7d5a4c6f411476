// What the sheets of every planner share.
import type { Day } from '../../foundry/calendar';
import { t } from '../../messages';
import { madeOn } from '../../planners/by-hand/report';
import { orderName, type LineLabel } from '../../planners/label';
import { column, rounded, tableOf, type ColumnOf, type Table } from './table';

/** Where a plan comes from, and what its reader must know before relying on it. */
export interface Origin {
  /** The scenario's, or the order file's. */
  name: string;
  cautions: string[];
}

export interface Figure {
  name: string;
  value: number;
  /** What the plain plan reaches. */
  plain?: number;
}

export function lineColumns(): ColumnOf<LineLabel>[] {
  return [
    column('text', t.fields.id, (line) => line.order || orderName(line)),
    column('text', t.fields.part, ({ part }) => part),
    column('text', t.fields.customer, ({ customer }) => customer),
    column('text', t.fields.alloy, ({ alloy }) => alloy),
    column('day', t.fields.due, ({ due }) => due),
  ];
}

export function reasonColumns(): ColumnOf<{ why: string; remedy: string }>[] {
  const names = t.exporting.columns;
  return [column('text', names.why, ({ why }) => why), column('text', names.remedy, ({ remedy }) => remedy)];
}

/** Makes the figures that set one of a report's totals beside the plain plan's. */
export function totalFigures<Total extends string>(
  { totals, plainTotals }: Record<'totals' | 'plainTotals', Record<NoInfer<Total>, number>>,
  names: Record<Total, string>,
  decimals: number,
): (total: Total, unit?: string, scale?: number) => Figure {
  return (total, unit, scale = 1) => ({
    name: unit ? t.exporting.withUnit(names[total], unit) : names[total],
    value: rounded(scale * totals[total], decimals),
    plain: rounded(scale * plainTotals[total], decimals),
  });
}

/** When the plan was made, and whether its search was cut short. */
export function searchNotes(report: { today: Day; made?: Day; stopped?: boolean }): string[] {
  return [t.planning.old(madeOn(report)), ...(report.stopped ? [t.planning.stopped] : [])];
}

export function summaryTable(
  origin: Origin,
  figures: Figure[],
  notes: string[],
  plainName: string = t.exporting.summary.plain,
): Table {
  const { summary } = t.exporting;
  const rows: (Partial<Figure> & { note?: string })[] = [
    { name: summary.orders, note: origin.name },
    ...origin.cautions.map((note) => ({ name: summary.caution, note })),
    ...figures,
    ...notes.map((note) => ({ note })),
  ];
  return tableOf(t.exporting.sheets.summary, rows, [
    column('text', summary.subject, ({ name }) => name),
    column('figures', summary.plan, ({ value }) => value),
    ...(figures.length > 0 && figures.every(({ plain }) => plain === undefined)
      ? []
      : [column<(typeof rows)[number]>('figures', plainName, ({ plain }) => plain)]),
    column('text', summary.note, ({ note }) => note),
  ]);
}
