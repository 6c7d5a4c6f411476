import { sum } from '../../foundry/lists';
import { t } from '../../messages';
import type { MouldReport } from '../../plan/today/mould';
import { lineColumns, searchNotes, summaryTable, type Origin } from './plan';
import { column, tableOf, type Tables } from './table';

export function mouldTables(report: MouldReport, origin: Origin): Tables {
  const names = { ...t.exporting.columns, ...t.mould.columns };
  const rows = report.lists.flatMap(({ day, place, lots }) => lots.map((lot) => ({ ...lot, day, place })));
  return [
    tableOf<(typeof rows)[number]>(t.mould.sheet, rows, [
      column('day', names.day, ({ day }) => day),
      column('text', names.place, ({ place }) => place),
      ...lineColumns(),
      column('number', names.pieces, ({ pieces }) => pieces),
      column('number', names.moulds, ({ moulds }) => moulds),
      column('text', t.fields.flask, ({ flasks }) => flasks?.type),
      column('number', names.flasks, ({ flasks }) => flasks?.count),
      column('text', names.heat, ({ heats }) => heats.map(({ number }) => number).join(' + ')),
      column('day', names.pourDay, ({ heats }) => heats[0]?.day),
      column('text', t.planning.late, ({ late }) => late),
    ]),
    summaryTable(
      origin,
      [
        { name: names.moulds, value: sum(rows, ({ moulds }) => moulds) },
        { name: names.pieces, value: sum(rows, ({ pieces }) => pieces) },
      ],
      [...searchNotes(report), ...(rows.length > 0 ? [] : [t.mould.none])],
    ),
  ];
}
