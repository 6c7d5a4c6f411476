// Which column holds which field.
import { greatest, groupBy, range } from '../../foundry/lists';
import { t } from '../../messages';
import { cellAt, columnLetter, isFigure, type Row } from '../grid';
import type { Header } from './header';
import { LAST_RANK, type Meaning } from './headings';
import { ROLES } from '../reading';
import type { ColumnChoice, Mapping, OrderField, Question, ReadColumn, Unit } from '../reading';
import type { Feedback } from '../feedback';
import { isWeightUnit, unitOf } from '../units';

export interface Column {
  /** Its place in the sheet, from 0. */
  index: number;
  /** Its letter where it has none. */
  heading: string;
  samples: string[];
  /** What its heading says, unless the user has given it another field. */
  meaning?: Meaning;
  choice: ColumnChoice;
  field?: OrderField;
  role?: ReadColumn['role'];
  /** It holds the weights of whole lines. */
  total?: true;
  /** Of the cells that name none. Set when the column is read. */
  unit?: Unit;
}

export type Fields = Partial<Record<OrderField, Column>>;

const SAMPLES = 5;
const CLASS = /^[A-E]?$/i;
/** Of two equally good columns for these, either will do: no plan depends on them. */
const LABELS: OrderField[] = ['part', 'customer'];

/** What an order needs and these columns lack. Call-offs are quantities. */
export const lackingIn = (columns: Column[]): OrderField[] =>
  missingFields(columns.map(({ field, role }) => (role === 'callOff' ? 'quantity' : field)));

/** Only our own export has every field. Its empty cells and its weights mean what they say. */
export const isOwnExport = (fields: Fields): boolean =>
  Object.keys(t.fields).every((field) => field in fields);

function fieldOf({ choice, meaning }: Column): OrderField | undefined {
  if (!choice.field) return meaning?.field;
  return ['ignored', ...ROLES].includes(choice.field) ? undefined : (choice.field as OrderField);
}

export function missingFields(fields: (OrderField | undefined)[]): OrderField[] {
  const found = new Set(fields);
  if (found.has('pouredKg')) found.add('pieceKg');
  return (['alloy', 'quantity', 'pieceKg'] as const).filter((field) => !found.has(field));
}

export function columnsOf({ headings, meanings }: Header, rows: Row[], mapping: Mapping): Column[] {
  const samples = range(greatest(rows, ({ cells }) => cells.length, headings.length)).map((): string[] => []);
  for (const { cells } of rows)
    cells.forEach(({ text }, index) => {
      if (text && samples[index]!.length < SAMPLES) samples[index]!.push(text);
    });
  return samples.flatMap((texts, index) => {
    if (!headings[index] && texts.length === 0) return [];
    const choice = mapping.columns?.[index] ?? {};
    // "Weight unit" over "kg" is not the weight of a unit.
    const named =
      texts.length > 0 && texts.every((text) => isWeightUnit(unitOf(text))) ? undefined : meanings[index];
    const meaning = !choice.field || choice.field === named?.field ? named : undefined;
    return { index, heading: headings[index] || columnLetter(index), samples: texts, meaning, choice };
  });
}

function question(text: string, field: OrderField, candidates: Column[]): Question {
  const answers = candidates.map(({ index, heading, samples }) => ({
    label: t.sheets.columnAnswer(heading, samples.slice(0, 3)),
    mapping: { columns: { [index]: { field } } },
  }));
  return { kind: 'column', text, answers };
}

/** A "Pos." that counts the rows of the whole sheet would name another line tomorrow. */
const countsRows = ({ index }: Column, rows: Row[]): boolean =>
  rows.length > 2 &&
  rows.slice(0, SAMPLES * 2).every((row, place) => cellAt(row, index).text === String(place + 1));

/** Gives each field the column that the user chose, or else the one that names it most surely. */
export function assignFields(
  columns: Column[],
  rows: Row[],
  { quantityKind }: Mapping,
  feedback: Feedback,
): Fields {
  const fields: Fields = {};
  const isClass = ({ index, meaning }: Column): boolean =>
    !!meaning?.orClass && 2 * rows.filter((row) => !CLASS.test(cellAt(row, index).text)).length < rows.length;
  const mayBeOpen = ({ meaning }: Column): boolean =>
    meaning?.field === 'quantity' && !!meaning.open && !!meaning.vague;
  const isEmpty = (column: Column): boolean =>
    column.samples.length === 0 ||
    (mayBeOpen(column) && !rows.some((row) => /^\d*[.,]?\d*[1-9]/.test(cellAt(row, column.index).text)));
  const isOtherKind = ({ meaning }: Column): boolean =>
    !!quantityKind && meaning?.field === 'quantity' && !!meaning.open !== (quantityKind === 'open');
  const rank = (column: Column): number =>
    column.choice.field
      ? -1
      : column.meaning!.rank +
        LAST_RANK * (isEmpty(column) ? 4 : isClass(column) || isOtherKind(column) ? 2 : 0);
  for (const [field, all] of groupBy(columns, fieldOf)) {
    if (!field || (field === 'quantity' && columns.some(({ role }) => role === 'callOff'))) continue;
    const [first, ...others] = all.sort((a, b) => rank(a) - rank(b)) as [Column, ...Column[]];
    if (field === 'line' && !first.choice.field && first.meaning!.vague && countsRows(first, rows)) continue;
    if (field.endsWith('Kg') && (first.choice.total ?? first.meaning?.total)) first.total = true;
    const differs = ({ index }: Column): boolean =>
      rows.some((row) => cellAt(row, index).text !== cellAt(row, first.index).text);
    // A bare "Open" beside the ordered quantity may count pieces, or money.
    const isRival = (other: Column): boolean =>
      rank(other) === rank(first) ||
      (!quantityKind && !first.choice.field && !first.meaning!.open && mayBeOpen(other) && !isEmpty(other));
    const rivals = [first, ...others.filter((other) => isRival(other) && differs(other))];
    if (rivals.length > 1 && !LABELS.includes(field))
      feedback.ask(
        question(
          t.sheets.twoColumns(
            t.fields[field],
            rivals.map(({ heading }) => heading),
          ),
          field,
          rivals,
        ),
      );
    else if (
      !first.choice.field &&
      !first.total &&
      (first.meaning!.vague || (others.length > 0 && !LABELS.includes(field)))
    )
      feedback.note(
        t.sheets.takenFor(
          first.heading,
          t.fields[field],
          others.map(({ heading }) => heading),
        ),
      );
    first.field = field;
    fields[field] = first;
  }

  const free = columns.filter(({ field }) => !field);
  const isNumeric = ({ samples }: Column): number => Number(samples.some((text) => isFigure({ text })));
  for (const field of lackingIn(columns)) {
    const likelyFirst = free.toSorted((a, b) => (isNumeric(b) - isNumeric(a)) * (field === 'alloy' ? -1 : 1));
    feedback.ask(
      question(
        t.sheets.whichColumn(
          t.fields[field],
          free.map(({ heading }) => heading),
        ),
        field,
        likelyFirst,
      ),
    );
  }
  return fields;
}
