// Reading the order book, for `import` and `plan`.
import { t } from '../messages';
import { cli } from '../messages/en/cli';
import { Refusal } from '../foundry/refusal';
import { QUANTITY_KINDS } from '../foundry/order';
import { summaryOf } from '../sheets/summary';
import { columnLetter } from '../sheets/grid';
import { checkFileSize } from '../sheets/limits';
import { withAnswer } from '../sheets/mapping';
import { OrderFile } from '../sheets/read';
import { ALL_SHEETS } from '../sheets/table/continued';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODINGS,
  ROLES,
  TEMPERATURE_UNITS,
  WEIGHT_UNITS,
  type ColumnChoice,
  type Mapping,
  type OrderField,
  type ReadColumn,
  type Reading,
  type ReadOptions,
} from '../sheets/reading';
import type { Arguments, Flags } from './arguments';
import { fromFile } from './files';
import { say, saySome } from './output';

export const BOOK_FLAGS: Flags = {
  today: 'value',
  sheet: 'value',
  column: 'values',
  dates: 'value',
  decimal: 'value',
  unit: 'values',
  encoding: 'value',
  total: 'values',
  each: 'values',
  quantity: 'value',
  swapped: 'value',
  'fill-down': 'value',
};

const FIELDS = [...(Object.keys(t.fields) as OrderField[]), ...ROLES, 'ignored' as const];
const WEIGHT_FLAGS = ['total', 'each'];

/** Also says what was understood, and what was not read. An open question is a Refusal. */
export async function readBook(given: Arguments): Promise<Reading> {
  const options: ReadOptions = {
    today: given.today(),
    sheet: given.text('sheet'),
    encoding: choices(given, 'encoding', ENCODINGS)[0],
    quantityKind: choices(given, 'quantity', QUANTITY_KINDS)[0],
    fillDown: yesOrNo(given, 'fill-down'),
    otherwise: {
      swapped: yesOrNo(given, 'swapped'),
      dates: choices(given, 'dates', DATE_ORDERS)[0],
      decimal: choices(given, 'decimal', DECIMAL_MARKS)[0],
      units: choices(given, 'unit', [...WEIGHT_UNITS, ...TEMPERATURE_UNITS]),
    },
  };
  const reading = await fromFile(given.file, checkFileSize, async (bytes) => {
    const file = new OrderFile(bytes);
    const first = await file.read(options);
    if (options.sheet !== undefined && ![...first.sheets, ALL_SHEETS].includes(options.sheet))
      throw new Refusal(cli.noSuchSheet(options.sheet, first.sheets));
    if (first.questions[0]?.kind === 'sheet') return first;
    const weights = WEIGHT_FLAGS.flatMap((flag) =>
      given.texts(flag).map((text) => ({ flag, ...columnNamed(flag, text, first.columns) })),
    );
    const answers = [
      ...given.texts('column').map((text) => columnAnswer(text, first.columns)),
      ...weights.map(({ flag, index }): Mapping => ({ columns: { [index]: { total: flag === 'total' } } })),
    ];
    if (answers.length === 0) return first;
    const second = await file.read({ ...options, ...answers.reduce(withAnswer, {}) });
    for (const { flag, index, heading } of weights)
      if (!second.columns.some((column) => column.index === index && column.field?.endsWith('Kg')))
        throw new Refusal(cli.notAWeight(flag, heading));
    return second;
  });

  const { orders, problems, columns, notes, questions } = reading;
  for (const { text, answers } of questions) {
    say(`${given.file}: ${text}`);
    saySome(answers.map(({ label, mapping }) => cli.answer(flagFor(mapping, columns), label)));
  }
  if (questions.length > 0) throw new Refusal(cli.settle);

  say(cli.read(orders.length, new Set(problems.map(({ row }) => row)).size));
  const summary = summaryOf(orders);
  if (summary) say(cli.understood(summary));
  if (summary?.undated) say(t.importing.undated(summary.undated));
  saySome(problems.map(({ row, column, message }) => cli.rowProblem(row, column, message)));
  notes.forEach(say);
  const unread = columns.filter(({ field, role }) => !field && !role).map(({ heading }) => heading);
  if (unread.length > 0) say(cli.unreadColumns(unread));
  const telling = columns.filter(({ mayMatter }) => mayMatter).map(({ heading }) => heading);
  if (telling.length > 0) say(t.importing.mayMatter(telling));
  return reading;
}

function choices<Choice extends string>(given: Arguments, flag: string, all: readonly Choice[]): Choice[] {
  return given.texts(flag).map((text) => {
    const choice = all.find((option) => isSame(option, text));
    if (!choice) throw new Refusal(cli.wrongValue(flag, text, t.schema.oneOf(all)));
    return choice;
  });
}

function yesOrNo(given: Arguments, flag: string): boolean | undefined {
  const [answer] = choices(given, flag, ['yes', 'no']);
  return answer && answer === 'yes';
}

const isSame = (first: string, second: string): boolean =>
  first.toLowerCase() === second.trim().toLowerCase();

function columnAnswer(text: string, columns: ReadColumn[]): Mapping {
  const [, name = '', heading = ''] = /^(.*?)=(.+)$/.exec(text) ?? [];
  const field = FIELDS.find((option) => isSame(option, name));
  if (!field) throw new Refusal(cli.wrongValue('column', text, cli.fieldAndHeading(FIELDS)));
  return { columns: { [columnNamed('column', heading, columns).index]: { field } } };
}

function columnNamed(flag: string, heading: string, columns: ReadColumn[]): ReadColumn {
  const column =
    columns.find((column) => isSame(column.heading, heading)) ??
    columns.find(({ index }) => isSame(columnLetter(index), heading));
  if (!column)
    throw new Refusal(
      cli.noSuchColumn(
        flag,
        heading,
        columns.map((column) => column.heading),
      ),
    );
  return column;
}

/** The flag that gives an answer, ready to be pasted into a shell. */
function flagFor(
  { sheet, encoding, fillDown, columns: chosen = {} }: Mapping,
  columns: ReadColumn[],
): string {
  if (sheet) return `--sheet '${sheet.replaceAll("'", "'\\''")}'`;
  if (encoding) return `--encoding ${encoding}`;
  if (fillDown !== undefined) return `--fill-down ${fillDown ? 'yes' : 'no'}`;
  return Object.entries(chosen)
    .map(([place, choice]) => columnFlag(Number(place), choice, columns))
    .join(' ');
}

function columnFlag(
  index: number,
  { field, total, swapped, dates, decimal, unit }: ColumnChoice,
  columns: ReadColumn[],
): string {
  const { heading } = columns.find((column) => column.index === index)!;
  const isPlain =
    /^[\p{L}\p{N}]+$/u.test(heading) &&
    columns.filter((other) => isSame(other.heading, heading)).length === 1;
  const name = isPlain ? heading : columnLetter(index);
  if (field) return `--column ${field}=${name}`;
  if (total !== undefined) return `--${total ? 'total' : 'each'} ${name}`;
  if (swapped !== undefined) return `--swapped ${swapped ? 'yes' : 'no'}`;
  return dates ? `--dates ${dates}` : decimal ? `--decimal ${decimal}` : `--unit ${unit}`;
}
