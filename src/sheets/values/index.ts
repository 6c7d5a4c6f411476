// How the cells of each field become its values.
import { coolingOf } from '../../foundry/book/cooling';
import { t } from '../../messages';
import { CREDITS, FINISHES, MOST_KG, MOST_PIECES, MOST_SCRAP_PERCENT, type Order } from '../../foundry/order';
import { MOST_HOURS } from '../../foundry/shop/works';
import { amounts } from './amounts';
import { due } from './due';
import type { ColumnReader } from './outcome';
import type { OrderField } from '../reading';
import { says, worded } from '../words';

const LEAST_KG = 0.001;
const LEAST_CELSIUS = 20;
const MOST_CELSIUS = 2500;

const FORMULA_ERROR = worded()`^#(${'formulaError'}|#{2,})$`;
const NOTHING = worded('i')`^([-–—/]+|${'nothing'})$`;
const UNDECIDED = worded('i')`^(\?+|${'undecided'})$`;
const IN_HOURS = worded('i')`^[\d\s.,']+${'hours'}?$`;
const AROUND_GRADE = worded()`^${'beforeGrade'} |${'afterGrade'}$`;
const TICK = /^[1x√✓✔]$/i;

const asWritten: ColumnReader<string> =
  () =>
  ({ text }) =>
    FORMULA_ERROR.test(text) ? { problem: t.sheets.formulaError(text) } : { value: text };

const alloy: ColumnReader<string> = (column, context) => {
  const read = asWritten(column, context);
  return (cell, place) =>
    NOTHING.test(cell.text) || UNDECIDED.test(cell.text) ? { value: undefined } : read(cell, place);
};

const orderNumber: ColumnReader<string> = (column, context) => {
  const read = asWritten(column, context);
  return (cell, place) =>
    /^\d[.,]\d+E\+\d\d$/.test(cell.text) ? { problem: t.sheets.lostDigits(cell.text) } : read(cell, place);
};

/** Takes a dash or "n/a" that the reader cannot use for an empty cell. */
function optional<Value>(reader: ColumnReader<Value>, nothing = NOTHING): ColumnReader<Value> {
  return (column, context) => {
    const read = reader(column, context);
    return (cell, place) => {
      const outcome = read(cell, place);
      return 'problem' in outcome && nothing.test(cell.text) ? { value: undefined } : outcome;
    };
  };
}

/** An ERP system fills a figure that nobody has entered with 0. */
const NOTHING_OR_ZERO = new RegExp(`${NOTHING.source}|^0([.,]0+)?$`, 'i');

export const count = (least: number): ColumnReader<number> =>
  amounts(
    (value) => Number.isInteger(value) && value >= least && value <= MOST_PIECES,
    () => t.schema.wholeBetween(least, MOST_PIECES),
  );

const weight = amounts(
  (kg) => kg >= LEAST_KG && kg <= MOST_KG,
  () => t.sheets.weightBetween(LEAST_KG, MOST_KG),
);

const temperature = amounts(
  (celsius) => celsius >= LEAST_CELSIUS && celsius <= MOST_CELSIUS,
  () => t.sheets.temperatureBetween(LEAST_CELSIUS, MOST_CELSIUS),
);

const hours: ColumnReader<number> = (column, context) => {
  const wanted = (): string => t.sheets.hoursUpTo(MOST_HOURS);
  const read = amounts((value) => value >= 0 && value <= MOST_HOURS, wanted)(column, context);
  // A word after a count is passed over, but "30 min" must not become 30 hours.
  return (cell, place) =>
    IN_HOURS.test(cell.text) ? read(cell, place) : { problem: t.sheets.wrong(cell.text, wanted()) };
};

const percent: ColumnReader<number> = (column, context) => {
  const wanted = (): string => t.schema.numberBetween(0, MOST_SCRAP_PERCENT);
  const read = amounts((value) => value >= 0 && value <= MOST_SCRAP_PERCENT, wanted)(column, context);
  return (cell, place) => {
    const figure = cell.text.replace(/\s*[%％]$/, '');
    // "3 pcs" is no share.
    if (/\p{L}/u.test(figure)) return { problem: t.sheets.wrong(cell.text, wanted()) };
    // A workbook stores 5% as 0.05.
    const number = cell.percent ? cell.number! * 100 : cell.number;
    return read({ ...cell, text: figure, number }, place);
  };
};

function grade<Grade extends string>(grades: readonly Grade[]): ColumnReader<Grade> {
  return () =>
    ({ text }) => {
      const letter = text.normalize('NFKC').toUpperCase().replace(AROUND_GRADE, '');
      const value = grades.find((option) => option === letter);
      return value ? { value } : { problem: t.sheets.wrong(text, t.schema.oneOf(grades)) };
    };
}

const yesOrNo: ColumnReader<boolean> =
  () =>
  ({ text }) => {
    if (TICK.test(text) || says(text, 'yes')) return { value: true };
    return text === '0' || says(text, 'no')
      ? { value: false }
      : { problem: t.sheets.wrong(text, t.sheets.yesOrNo) };
  };

const cooling: ColumnReader<string> = (column, context) => {
  const read = asWritten(column, context);
  return (cell, place) => {
    const value = coolingOf(cell.text);
    return value ? { value } : read(cell, place);
  };
};

export const READERS: { [Field in OrderField]-?: ColumnReader<NonNullable<Order[Field]>> } = {
  id: orderNumber,
  line: asWritten,
  alloy,
  quantity: count(1),
  pieceKg: optional(weight, NOTHING_OR_ZERO),
  pouredKg: optional(weight, NOTHING_OR_ZERO),
  due: optional(due),
  part: asWritten,
  customer: asWritten,
  credit: optional(grade(CREDITS)),
  pourC: optional(temperature, NOTHING_OR_ZERO),
  flask: asWritten,
  flasksPerPiece: optional(count(0)),
  mouldsPerDay: optional(count(1)),
  piecesPerMould: optional(count(1), NOTHING_OR_ZERO),
  earliest: optional(due),
  scrapPercent: optional(percent),
  shipsWhole: optional(yesOrNo),
  cooling,
  soakC: optional(temperature, NOTHING_OR_ZERO),
  finish: optional(grade(FINISHES)),
  pickling: optional(yesOrNo),
  stage: asWritten,
  mouldingHours: optional(hours),
  shakeoutHours: optional(hours),
  grindingHours: optional(hours),
  cuttingHours: optional(hours),
  blastingHours: optional(hours),
};
