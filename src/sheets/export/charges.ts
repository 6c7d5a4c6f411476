// The sheets of charges, purchases and samples. A shop without them gets none.
import type { Mix } from '../../foundry/mix';
import { limitName } from '../../foundry/shop/materials';
import type { Ticket } from '../../foundry/tickets';
import { t } from '../../messages';
import { explainNoMix } from '../../planners/charge/explain';
import type { Charges } from '../../planners/charge/report';
import type { ReportedHeat } from '../../planners/melt/report';
import { column, rounded, tableOf, weightColumn, type ColumnOf, type Table } from './table';

const filled = (tables: Table[]): Table[] => tables.filter(({ rows }) => rows.length > 0);

const noteOn = ({ typical, tight }: Pick<Mix, 'typical' | 'tight'> = {}): string =>
  [typical && t.charging.typical, tight && t.charging.tight].filter(Boolean).join(' ');

/** For the sheet that has a row for each heat. */
export function mixColumns<Row extends { heat: ReportedHeat }>(
  rows: readonly Row[],
  currency?: string,
): ColumnOf<Row>[] {
  if (!rows.some(({ heat }) => heat.mix ?? heat.noMix)) return [];
  const words = t.charging;
  return [
    column('number', words.cost, ({ heat: { mix } }) => mix && rounded(mix.cost, 2), currency),
    weightColumn(words.co2, ({ heat }) => heat.mix?.co2Kg, 0),
    column('text', words.note, ({ heat: { mix, noMix } }) => (noMix ? explainNoMix(noMix) : noteOn(mix))),
  ];
}

/** `naming` are the columns that say which heat a row is of. */
export function mixTables<Heat>(
  heats: readonly Heat[],
  mixOf: (heat: Heat) => Mix | undefined,
  naming: ColumnOf<Heat>[],
): Table[] {
  const words = t.charging;
  const note = column<Heat>('text', words.note, (heat) => noteOn(mixOf(heat)));
  const items = heats.flatMap((heat) =>
    (mixOf(heat)?.items ?? []).map((item, turn) => ({ ...heat, item, step: turn + 1 })),
  );
  const readings = heats.flatMap((heat) =>
    (mixOf(heat)?.expected ?? []).map((reading) => ({ ...heat, reading })),
  );
  return filled([
    tableOf<(typeof items)[number]>(words.sheets.charges, items, [
      ...naming,
      column('number', words.order, ({ step }) => step),
      column('text', words.material, ({ item }) => item.material),
      weightColumn(words.weight, ({ item }) => item.kg),
      column('number', words.units, ({ item }) => item.units),
      note,
    ]),
    tableOf<(typeof readings)[number]>(words.sheets.analyses, readings, [
      ...naming,
      column('text', words.limit, ({ reading }) => limitName(reading)),
      column('figures', words.min, ({ reading }) => reading.min, '%'),
      column('figures', words.max, ({ reading }) => reading.max, '%'),
      column('figures', words.expected, ({ reading }) => rounded(reading.value, 4), '%'),
      note,
    ]),
  ]);
}

export function purchaseTables(charges: Charges | undefined, currency?: string): Table[] {
  const words = t.charging;
  const rows = (charges?.weeks ?? []).flatMap(({ monday, purchases }) =>
    purchases.map((one) => ({ ...one, monday })),
  );
  return filled([
    tableOf(words.toBuy, rows, [
      column('day', words.monday, ({ monday }) => monday),
      column('text', words.material, ({ material }) => material),
      weightColumn(words.used, ({ usedKg }) => usedKg, 1),
      weightColumn(words.buy, ({ kg }) => kg, 1),
      column('number', words.units, ({ units }) => units),
      column('number', words.cost, ({ cost }) => rounded(cost, 2), currency),
      column('text', words.note, () => noteOn(charges)),
    ]),
  ]);
}

export function sampleTables<Heat extends Ticket>(heats: readonly Heat[], naming: ColumnOf<Heat>[]): Table[] {
  const words = t.charging;
  const samples = heats.flatMap((heat) =>
    (heat.samples ?? []).map((sample, index) => ({ ...heat, sample, step: index + 1 })),
  );
  type Row = (typeof samples)[number];
  const additions = samples.flatMap((row) =>
    (row.sample.additions ?? []).map((added) => ({ ...row, added })),
  );
  const elements = new Set(samples.flatMap(({ sample }) => Object.keys(sample.analysis)));
  const which = [...naming, column<Row>('number', t.sample.title, ({ step }) => step)];
  return filled([
    tableOf<Row>(words.sheets.samples, samples, [
      ...which,
      column('moment', t.sample.at, ({ sample }) => sample.at),
      weightColumn(t.sample.bath, ({ sample }) => sample.bathKg),
      ...[...elements].map((element) =>
        column<Row>('figures', element, ({ sample }) => sample.analysis[element], '%'),
      ),
      weightColumn(t.sample.tapped, ({ sample }) => sample.tappedKg),
    ]),
    tableOf<(typeof additions)[number]>(words.sheets.additions, additions, [
      ...which,
      column('text', words.material, ({ added }) => added.material),
      weightColumn(words.weight, ({ added }) => added.kg),
    ]),
  ]);
}
