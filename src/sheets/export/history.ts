import { isCounted, totalsOf, weeksOf, type DoneTotals, type Week } from '../../foundry/floor/history';
import { STAGE_OF } from '../../foundry/floor/job';
import { t } from '../../messages';
import { DEPARTMENTS, isList, ticketsOf, type Department, type DoneTicket } from '../../foundry/tickets';
import { orderName } from '../../planners/label';
import { mixTables, sampleTables } from './charges';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Tables } from './table';

/** Every column of pieces can be added up: a shared casting has its pieces in one row, and its weight in each. */
export function historyTables(done: readonly DoneTicket[]): Tables {
  const { sheets, columns: names } = t.history;
  const items = done.flatMap((ticket) => ticket.items.map((item) => ({ ...ticket, item })));
  const charges = done
    .filter(({ department }) => !isList(department))
    .map((ticket) => ({ ...ticket, ...totalsOf([ticket]) }));
  const weeks = DEPARTMENTS.flatMap((department) =>
    weeksOf(ticketsOf(done, department)).map((week) => ({ ...week, department })),
  );
  return [
    tableOf<(typeof items)[number]>(sheets.castings, items, [
      ...ticketColumns(),
      column('text', t.fields.id, ({ item }) => item.order || orderName(item)),
      column('text', t.fields.part, ({ item }) => item.part),
      column('text', t.fields.alloy, ({ item }) => item.alloy),
      column('number', t.exporting.columns.pieces, ({ item }) => (isCounted(item) ? item.pieces : undefined)),
      column('number', names.scrap, ({ item }) => (isCounted(item) ? item.scrap : undefined)),
      weightColumn(names.weight, ({ item }) => item.kg),
      column('number', names.fill, (ticket) => fillIn(totalsOf([ticket])), '%'),
      column('text', t.melt.shared, ({ item }) => !!item.shared),
    ]),
    tableOf<(typeof charges)[number]>(sheets.charges, charges, [
      ...ticketColumns(),
      ...totalColumns(),
      weightColumn(t.meltHandout.columns.pigged, ({ piggedKg }) => piggedKg),
      column('text', t.meltHandout.columns.washAfter, ({ wash }) => wash?.after),
    ]),
    tableOf<Week & { department: Department }>(sheets.weeks, weeks, [
      stageColumn(),
      column('day', names.monday, ({ monday }) => monday),
      column('number', names.tickets, ({ tickets }) => tickets),
      ...totalColumns(),
    ]),
    ...mixTables(done, ({ mix }) => mix, ticketColumns()),
    ...sampleTables(done, ticketColumns()),
  ];
}

function stageColumn(): ColumnOf<{ department: Department }> {
  return column('text', t.history.columns.stage, ({ department }) => t.stages[STAGE_OF[department]]);
}

function ticketColumns(): ColumnOf<DoneTicket>[] {
  const names = t.history.columns;
  return [
    stageColumn(),
    column('moment', names.at, ({ at }) => at),
    column('day', names.day, ({ day }) => day),
    column('text', names.place, ({ place }) => place),
    column('number', names.number, ({ department, number }) => (isList(department) ? undefined : number)),
    column('text', names.charge, ({ department, charge }) =>
      charge && department === 'treat' ? t.treat.cooling(charge.of) : charge?.of,
    ),
  ];
}

function totalColumns(): ColumnOf<DoneTotals>[] {
  return [
    column('number', t.exporting.columns.pieces, ({ pieces }) => pieces),
    column('number', t.history.columns.scrap, ({ scrap }) => scrap),
    weightColumn(t.history.columns.weight, ({ kg }) => kg),
    column('number', t.exporting.columns.fill, fillIn, '%'),
  ];
}

const fillIn = ({ fill }: DoneTotals): number | undefined => fill && rounded(100 * fill, 1);
