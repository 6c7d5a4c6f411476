// Reports that write a value once for several rows: ditto marks, a group's first row, and sums above a group.
import { t } from '../../messages';
import { remembering } from '../../foundry/remembering';
import type { Feedback } from '../feedback';
import { BLANK, cellAt, withCells, type Cell, type Row } from '../grid';
import type { Mapping, OrderField } from '../reading';
import { numberReadings } from '../values/numbers';
import { says } from '../words';
import type { Column, Fields } from './columns';

const DITTO_MARK = /^[-–— ]*(["„“”»〃″]|''|,,|\|\||\/\/)[-–— ]*$/;
/** Odoo ends a group's label with the number of its rows. */
const ROW_COUNT = / ?[(（](\d+)[)）]$/;
const LABELS: OrderField[] = ['id', 'customer', 'part', 'alloy', 'due'];

const textOf = (row: Row, column: Column | undefined): string => cellAt(row, column?.index).text;
const columnsFor = (fields: Fields, names: OrderField[]): Column[] =>
  names.flatMap((name) => fields[name] ?? []);

/** Good enough to compare rows by: it does not settle the decimal mark. */
export function figureOf(row: Row, column: Column | undefined): number | undefined {
  const { number, text } = cellAt(row, column?.index);
  if (number !== undefined || text === '') return number;
  const { point, comma } = numberReadings(text);
  return Number.isInteger(comma) && !Number.isInteger(point) ? comma : (point ?? comma);
}

export function withoutDittos(rows: Row[], columns: Column[]): Row[] {
  const isDitto = remembering((text: string) => DITTO_MARK.test(text) || says(text, 'ditto'));
  const read = columns.filter(({ field, role }) => field ?? role);
  let above: Row | undefined;
  return rows.map((row) => {
    const copies = read
      .filter(({ index }) => cellAt(row, index).text.length < 16 && isDitto(cellAt(row, index).text))
      .map(({ index }): [number, Cell] => [index, above ? cellAt(above, index) : BLANK]);
    return (above = withCells(row, copies));
  });
}

/** Drops each row that only adds up the rows under it. They take its labels where they have none. */
export function withoutGroupSums(rows: Row[], fields: Fields, feedback: Feedback): Row[] {
  const labels = columnsFor(fields, LABELS);
  const weight = fields.pieceKg ?? fields.pouredKg;
  const piecesOf = (row: Row): number => figureOf(row, fields.quantity) ?? NaN;
  const groups = new Map<Row, { members: Row[]; isSure: boolean }>();

  // From the bottom, so that an outer group passes over the sums of its inner ones.
  for (let place = rows.length - 2; place >= 0; place--) {
    const head = rows[place]!;
    const lacking = labels.filter((column) => !textOf(head, column));
    if (lacking.length === 0 || head.cells.some(({ fixed }) => fixed)) continue;
    const members: Row[] = [];
    let left = piecesOf(head);
    for (let next = place + 1; left > 0 && next < rows.length; next++) {
      const row = rows[next]!;
      if (groups.has(row)) continue;
      if (!lacking.some((column) => textOf(row, column))) break;
      members.push(row);
      left -= piecesOf(row);
    }
    if (left !== 0 || members.length === 0) continue;

    const own = labels.filter((column) => textOf(head, column));
    const isCounted = head.cells.some(({ text }) => Number(ROW_COUNT.exec(text)?.[1]) === members.length);
    const isShared = (column: Column): boolean =>
      members.every((row) => ['', textOf(head, column).replace(ROW_COUNT, '')].includes(textOf(row, column)));
    if (own.length > 1 && !own.every(isShared)) continue;
    const [kg, kgs] = [figureOf(head, weight), members.map((row) => figureOf(row, weight) ?? NaN)];
    const isSum = (times: (place: number) => number): boolean =>
      Math.abs(kgs.reduce((sum, each, at) => sum + each * times(at), 0) - kg!) < 0.051;
    const addsUp = !kg || isSum(() => 1) || isSum((at) => piecesOf(members[at]!));
    // One row may equal the next by chance, so such a sum counts only in a file that has surer ones.
    const isSure =
      isCounted || (members.length > 1 && (own.length <= 1 || !!kg || !textOf(head, fields.part)));
    // A bare label over several full lines is a sum whatever its weight says, which may be an average.
    const isBare = members.length > 1 && own.length <= 1 && own.every(isShared) && lacking.length > 1;
    if (addsUp || isCounted || isBare) groups.set(head, { members, isSure });
  }
  if (![...groups.values()].some(({ isSure }) => isSure)) return rows;

  feedback.note(t.sheets.skipped('groupSums', [...groups.keys()].map(({ number }) => number).reverse()));
  const filled = new Map<Row, Row>();
  for (const [head, { members }] of groups)
    for (const member of members) {
      const row = filled.get(member) ?? member;
      const copies = labels
        .filter((column) => !textOf(row, column))
        .map(({ index }): [number, Cell] => {
          const cell = cellAt(head, index);
          return [index, { ...cell, text: cell.text.replace(ROW_COUNT, '') }];
        });
      filled.set(member, withCells(row, copies));
    }
  return rows.flatMap((row) => (groups.has(row) ? [] : (filled.get(row) ?? row)));
}

/** Repeats what stands on a group's first row only. Asks where a single column is all the evidence. */
export function filledDown(
  rows: Row[],
  columns: Column[],
  fields: Fields,
  { fillDown }: Mapping,
  feedback: Feedback,
): Row[] {
  if (fillDown === false) return rows;
  const amounts = columnsFor(fields, ['quantity', 'pieceKg', 'pouredKg']);
  const statuses = columns.filter(({ role }) => role === 'status');
  for (const key of columnsFor(fields, ['id', 'customer'])) {
    const isHead = (row: Row): boolean => textOf(row, key) !== '';
    const [heads, followers] = [rows.filter(isHead), rows.filter((row) => !isHead(row))];
    if (followers.length === 0 || !isHead(rows[0]!)) continue;
    const shared = columnsFor(fields, LABELS).filter(
      (column) => followers.every((row) => !textOf(row, column)) && heads.some((row) => textOf(row, column)),
    );
    // A list that names a group on two rows running does not leave names out.
    const repeats = rows.some(
      (row, place) => place > 0 && isHead(row) && textOf(row, key) === textOf(rows[place - 1]!, key),
    );
    if (
      repeats ||
      (!fillDown &&
        (followers.length < (shared.length > 2 ? 1 : 2) ||
          (shared.length < 2 && 4 * followers.length < rows.length)))
    )
      continue;
    const headings = shared.map(({ heading }) => heading);
    if (!fillDown && shared.length < 2)
      feedback.ask(
        {
          kind: 'groups',
          text: t.sheets.whetherFillDown(
            key.heading,
            followers.map(({ number }) => number),
          ),
          answers: [true, false].map((answer) => ({
            label: t.sheets.fillDownAnswer(answer),
            mapping: { fillDown: answer },
          })),
        },
        'groups',
      );
    feedback.note(
      t.sheets.filledDown(
        headings,
        followers.map(({ number }) => number),
      ),
    );
    // The status of a whole order stands on its first row too.
    const copied = [
      ...shared,
      ...statuses.filter(
        (column) => says(column.heading, 'status') && followers.every((row) => !textOf(row, column)),
      ),
    ];
    let head = rows[0]!;
    rows = rows.flatMap((row, place, all) => {
      if (!isHead(row))
        return withCells(
          row,
          copied.map(({ index }) => [index, cellAt(head, index)]),
        );
      head = row;
      const next = all[place + 1];
      const isTitle =
        next &&
        !isHead(next) &&
        amounts.every((column) => !textOf(row, column)) &&
        (shared.includes(fields.part!) || !textOf(row, fields.part));
      return isTitle ? [] : row;
    });
  }
  return rows;
}
