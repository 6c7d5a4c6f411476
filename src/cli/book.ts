// Reading the order book, for `import` and `plan`.
import { t } from '../messages';
import { Refusal } from '../foundry/refusal';
import { columnLetter } from '../sheets/grid';
import { checkFileSize } from '../sheets/limits';
import { withAnswer } from '../sheets/mapping';
import { OrderFile } from '../sheets/read';
import { ALL_SHEETS } from '../sheets/table/continued';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  ENCODINGS,
  TEMPERATURE_UNITS,
  WEIGHT_UNITS,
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
};

const FIELDS = [...(Object.keys(t.fields) as OrderField[]), 'ignored' as const];

/** Also says what was not read. An open question is a Refusal. */
export async function readBook(given: Arguments): Promise<Reading> {
  const options: ReadOptions = {
    today: given.today(),
    sheet: given.text('sheet'),
    encoding: choices(given, 'encoding', ENCODINGS)[0],
    otherwise: {
      dates: choices(given, 'dates', DATE_ORDERS)[0],
      decimal: choices(given, 'decimal', DECIMAL_MARKS)[0],
      units: choices(given, 'unit', [...WEIGHT_UNITS, ...TEMPERATURE_UNITS]),
    },
  };
  const reading = await fromFile(given.file, checkFileSize, async (bytes) => {
    const file = new OrderFile(bytes);
    const first = await file.read(options);
    if (options.sheet !== undefined && ![...first.sheets, ALL_SHEETS].includes(options.sheet))
      throw new Refusal(t.cli.noSuchSheet(options.sheet, first.sheets));
    if (!given.has('column') || first.questions[0]?.kind === 'sheet') return first;
    const answers = given.texts('column').map((text) => columnAnswer(text, first.columns));
    return file.read({ ...options, ...answers.reduce(withAnswer, {}) });
  });

  const { orders, problems, columns, notes, questions } = reading;
  for (const { text, answers } of questions) {
    say(`${given.file}: ${text}`);
    saySome(answers.map(({ label, mapping }) => t.cli.answer(flagFor(mapping, columns), label)));
  }
  if (questions.length > 0) throw new Refusal(t.cli.settle);

  say(t.cli.read(orders.length, new Set(problems.map(({ row }) => row)).size));
  saySome(problems.map(({ row, column, message }) => t.cli.rowProblem(row, column, message)));
  notes.forEach(say);
  const unread = columns.filter(({ field }) => !field).map(({ heading }) => heading);
  if (unread.length > 0) say(t.cli.unreadColumns(unread));
  return reading;
}

function choices<Choice extends string>(given: Arguments, flag: string, all: readonly Choice[]): Choice[] {
  return given.texts(flag).map((text) => {
    const choice = all.find((option) => isSame(option, text));
    if (!choice) throw new Refusal(t.cli.wrongValue(flag, text, t.schema.oneOf(all)));
    return choice;
  });
}

const isSame = (first: string, second: string): boolean =>
  first.toLowerCase() === second.trim().toLowerCase();

function columnAnswer(text: string, columns: ReadColumn[]): Mapping {
  const [, name = '', heading = ''] = /^(.*?)=(.+)$/.exec(text) ?? [];
  const field = FIELDS.find((option) => isSame(option, name));
  if (!field) throw new Refusal(t.cli.wrongValue('column', text, t.cli.fieldAndHeading(FIELDS)));
  const column =
    columns.find((column) => isSame(column.heading, heading)) ??
    columns.find(({ index }) => isSame(columnLetter(index), heading));
  if (!column)
    throw new Refusal(
      t.cli.noSuchColumn(
        heading,
        columns.map((column) => column.heading),
      ),
    );
  return { columns: { [column.index]: { field } } };
}

/** The flag that gives an answer, ready to be pasted into a shell. */
function flagFor({ sheet, encoding, columns: chosen = {} }: Mapping, columns: ReadColumn[]): string {
  if (sheet) return `--sheet '${sheet.replaceAll("'", "'\\''")}'`;
  if (encoding) return `--encoding ${encoding}`;
  const [place, { field, dates, decimal, unit }] = Object.entries(chosen)[0]!;
  if (!field) return dates ? `--dates ${dates}` : decimal ? `--decimal ${decimal}` : `--unit ${unit}`;
  const { heading, index } = columns.find((column) => column.index === Number(place))!;
  const isPlain =
    /^[\p{L}\p{N}]+$/u.test(heading) &&
    columns.filter((other) => isSame(other.heading, heading)).length === 1;
  return `--column ${field}=${isPlain ? heading : columnLetter(index)}`;
}
