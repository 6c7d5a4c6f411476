// How the cells of each field become its values.
import { dayAfter } from '../foundry/calendar';
import { t } from '../foundry/messages';
import { COOLING_METHODS, CREDITS, FINISHES, MOST_KG, MOST_PIECES, type Order } from '../foundry/order';
import { Refusal } from '../foundry/refusal';
import { dayReadings } from './dates';
import type { Cell } from './grid';
import { numberReadings } from './numbers';
import type { OrderField, ReadOptions } from './reading';
import type { Column } from './table';
import { conversionFrom, type Measure } from './units';

export type Outcome<Value> = { value: Value } | { problem: string };

/**
 * Looks at a whole column, and gives the reader of its cells. Blank cells never reach that.
 * Both throw a Refusal where the column as a whole is in doubt.
 */
type ColumnReader<Value> = (column: Column, options: ReadOptions) => (cell: Cell) => Outcome<Value>;

const LEAST_KG = 0.001;
const LEAST_CELSIUS = 20;
const MOST_CELSIUS = 2500;
const MOST_DAYS_AWAY = 20 * 365;

const asWritten: ColumnReader<string> = () => (cell) =>
  /^#(N\/A|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)$/.test(cell.text)
    ? { problem: t.sheets.formulaError(cell.text) }
    : { value: cell.text };

function numeric(
  holds: (value: number) => boolean,
  wanted: () => string,
  measure: Measure,
): ColumnReader<number> {
  return (column) => {
    const { heading, unit } = column;
    const convert = unit ? conversionFrom(unit, measure) : (figure: number) => figure;
    if (!convert) throw new Refusal(t.sheets.unknownUnit(heading, unit!, measure));
    const readings = numberReadings(column);
    return (cell) => {
      const figures = readings(cell);
      // Twelve digits drop the noise of conversions and formulas.
      const values = figures.map((figure) => Number(convert(figure).toPrecision(12))).filter(holds);
      if (values.length === 0) return { problem: t.sheets.wrong(cell.text, wanted()) };
      if (values.length > 1) throw new Refusal(t.sheets.twoNumbers(heading, cell.text, figures));
      return { value: values[0]! };
    };
  };
}

const count = (least: number): ColumnReader<number> =>
  numeric(
    (value) => Number.isInteger(value) && value >= least && value <= MOST_PIECES,
    () => t.schema.wholeBetween(least, MOST_PIECES),
    'count',
  );

const weight = numeric(
  (kg) => kg >= LEAST_KG && kg <= MOST_KG,
  () => t.sheets.weightBetween(LEAST_KG, MOST_KG),
  'weight',
);

const temperature = numeric(
  (celsius) => celsius >= LEAST_CELSIUS && celsius <= MOST_CELSIUS,
  () => t.sheets.temperatureBetween(LEAST_CELSIUS, MOST_CELSIUS),
  'temperature',
);

const date: ColumnReader<string> = (column, { today }) => {
  const readings = dayReadings(column);
  const [earliest, latest] = [dayAfter(today, -MOST_DAYS_AWAY), dayAfter(today, MOST_DAYS_AWAY)];
  return (cell) => {
    const [day, other] = readings(cell);
    if (!day) return { problem: t.sheets.wrong(cell.text, t.sheets.dateLike(today)) };
    if (other) throw new Refusal(t.sheets.twoDays(column.heading, cell.text, day, other));
    return day < earliest || day > latest ? { problem: t.sheets.farDay(day) } : { value: day };
  };
};

function grade<Grade extends string>(grades: readonly Grade[]): ColumnReader<Grade> {
  return () => (cell) => {
    const value = grades.find((option) => option === cell.text.toUpperCase());
    return value ? { value } : { problem: t.sheets.wrong(cell.text, t.schema.oneOf(grades)) };
  };
}

const yesOrNo: ColumnReader<boolean> = () => (cell) => {
  if (/^(yes|y|true|1|x)$/i.test(cell.text)) return { value: true };
  if (/^(no|n|false|0)$/i.test(cell.text)) return { value: false };
  return { problem: t.sheets.wrong(cell.text, t.sheets.yesOrNo) };
};

const cooling: ColumnReader<string> = (column, options) => {
  const read = asWritten(column, options);
  return (cell) => {
    const value = COOLING_METHODS.find((method) => method === cell.text.toLowerCase());
    return value ? { value } : read(cell);
  };
};

export const READERS: { [Field in OrderField]-?: ColumnReader<NonNullable<Order[Field]>> } = {
  id: asWritten,
  line: asWritten,
  alloy: asWritten,
  quantity: count(1),
  pieceKg: weight,
  pouredKg: weight,
  due: date,
  part: asWritten,
  customer: asWritten,
  credit: grade(CREDITS),
  pourC: temperature,
  flask: asWritten,
  flasksPerPiece: count(0),
  mouldsPerDay: count(1),
  cooling,
  soakC: temperature,
  finish: grade(FINISHES),
  pickling: yesOrNo,
  stage: asWritten,
};
