// The figures of a sheet of materials or limits.
import { Refusal } from '../../foundry/refusal';
import { t } from '../../messages';
import { bareNumber, weightUnit } from '../../messages/format';
import { CONVERSIONS, withoutNoise } from '../conversions';
import { cellAt, columnLetter, type Cell, type Row } from '../grid';
import type { DecimalMark } from '../reading';
import { unitOf } from '../units';
import { provenBy, theOnly, writtenTexts } from '../values/convention';
import { numberReadings, splitAmount } from '../values/numbers';
import { says, worded } from '../words';
import type { Column, Sheet } from './headings';

/** A fault that lies in one cell of its row. */
export class CellFault extends Refusal {
  readonly letter: string;

  constructor({ index }: Column, message: string) {
    super(message);
    this.letter = columnLetter(index);
  }
}

const EMPTY = worded('iu')`^(\p{Dash}*|${'noContent'})$`;
const PER = worded()`/|\b(?:${'per'}|${'in'}) `;
const RANGE = worded('u')`^([\d.,]+) ?%? ?(?:\p{Dash}|~|${'upTo'}) ?([\d.,]+) ?%?$`;
const AT_MOST = worded('i')`<=?|≤|${'atMost'}`;
const AT_LEAST = worded('i')`>=?|≥|${'atLeast'}`;

const isEmpty = (text: string): boolean => EMPTY.test(text);

/** Each method gives nothing for an empty cell, and throws a `CellFault` for a bad one. */
export class Figures {
  private readonly mark?: DecimalMark;
  private readonly sheet: Sheet;
  readonly notes: Set<string>;

  constructor(sheet: Sheet, notes: Set<string>) {
    [this.sheet, this.notes] = [sheet, notes];
    this.mark = theOnly(provenBy(writtenTexts(sheet.rows.flatMap(({ cells }) => cells)), numberReadings));
  }

  /** `1,250` is settled by `most`, else by the sheet's other figures. */
  private read(
    { text, number, day, fault, percent }: Cell,
    column: Column,
    most: number,
  ): number | undefined {
    const fail = (message: string): never => {
      throw new CellFault(column, message);
    };
    if (day || fault) fail(t.materials.sheet.noNumber(text));
    if (number === undefined && isEmpty(text)) return undefined;
    const readings = numberReadings(text.replace(/^\p{Sc} ?| ?[%\p{Sc}]$/gu, ''));
    const all =
      number === undefined ? Object.values(readings) : [percent ? withoutNoise(100 * number) : number];
    const valid = [...new Set(all)].filter((value) => value !== undefined);
    if (valid.length === 0) fail(t.materials.sheet.noNumber(text));
    const fitting = valid.filter((value) => value >= 0 && value <= most).sort((a, b) => b - a);
    if (fitting.length === 0) fail(t.materials.sheet.outOfRange(text, most));
    if (fitting.length === 1) return fitting[0];
    if (this.mark) return readings[this.mark];
    return fail(t.locale.unclearNumber(text, bareNumber(fitting[0]!), bareNumber(fitting[1]!)));
  }

  /** A figure without a unit of its own. */
  plain(row: Row, column: Column, most: number): number | undefined {
    const cell = cellAt(row, column.index);
    if (splitAmount(cell.text).unit) throw new CellFault(column, t.materials.sheet.noNumber(cell.text));
    return this.read(cell, column, most);
  }

  kg(row: Row, column: Column, most: number): number | undefined {
    const cell = cellAt(row, column.index);
    const figure = this.read(cell, column, most);
    return figure && withoutNoise(figure * this.kgPer(column, splitAmount(cell.text).unit));
  }

  /** The weight of the column's unit: 1,000 for `€/t`. */
  kgPer(column: Column, written?: string): number {
    const last = written ?? column.unit.split(PER).at(-1)!;
    const unit = unitOf(last.trim());
    if (unit === 'kg' || unit === 'g' || unit === 't' || unit === 'lb') return CONVERSIONS[unit](1);
    // Before a price, a lone word is its currency.
    if (unit || (last && (column.word !== 'price' || last !== column.unit)))
      throw new CellFault(column, t.materials.sheet.unknownUnit(column.heading));
    this.notes.add(t.materials.sheet.unitTaken(column.heading, weightUnit()));
    return CONVERSIONS[weightUnit()](1);
  }

  /** From 0 to 1. A column of bare figures up to 1 holds shares already. */
  share(row: Row, column: Column): number | undefined {
    const figure = this.plain(row, column, 100);
    if (!figure) return figure;
    const isShare = (other: Row): boolean => {
      const { text, number, percent } = cellAt(other, column.index);
      return !percent && !text.includes('%') && !((number ?? parseFloat(text.replace(',', '.'))) > 1);
    };
    if (column.unit === '%' || !this.sheet.rows.every(isShare)) return withoutNoise(figure / 100);
    this.notes.add(t.materials.sheet.sharesTaken(column.heading));
    return figure;
  }

  /** Per cent, written as `0.3`, `0.2–0.4`, `max 0.4` or `≥ 0.2`. */
  range(row: Row, column: Column): { only?: number; min?: number; max?: number } {
    const cell = cellAt(row, column.index);
    if (column.unit && !/%/.test(column.unit))
      throw new CellFault(column, t.materials.sheet.unknownUnit(column.heading));
    if (says(cell.text, 'balance')) return {};
    if (cell.number !== undefined || cell.day || cell.fault || cell.text.length > 40)
      return { only: this.plain(row, column, 100) };
    const percent = (text: string): number | undefined => this.read({ text: text.trim() }, column, 100);
    const text = cell.text.normalize('NFKC');
    const [, low, high] = RANGE.exec(text) ?? [];
    if (low && high) return { min: percent(low), max: percent(high) };
    for (const [end, sign] of [
      ['max', AT_MOST],
      ['min', AT_LEAST],
    ] as const)
      if (sign.test(text)) return { [end]: percent(text.replace(sign, '')) };
    return { only: this.plain(row, column, 100) };
  }
}
