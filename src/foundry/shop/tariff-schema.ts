// The tariff and the supplies in a shop file.
import * as v from 'valibot';
import { t } from '../../messages';
import { isMoment } from '../calendar';
import * as s from '../schema';
import { MOST_PRICE } from './prices';
import { minuteOf, STEP_MINUTES, type Series } from './series';
import { TIMINGS, type Power } from './tariff';
import { MOST_KW } from './works';

const price = s.numberBetween(-MOST_PRICE, MOST_PRICE);

const band = v.pipe(
  s.fields({
    from: s.numberBetween(0, 24),
    to: s.numberBetween(0, 48),
    pricePerKwh: price,
    weekdays: v.optional(s.listOf(s.wholeBetween(1, 7))),
    months: v.optional(s.listOf(s.wholeBetween(1, 12))),
  }),
  v.check(
    ({ from, to }) => to > from && to <= from + 24,
    () => t.tariff.file.band,
  ),
);

function seriesOf(value: s.Schema<number>): s.Schema<Series> {
  return v.pipe(
    s.fields({
      source: s.text,
      from: v.pipe(
        s.text,
        v.check(isMoment, () => t.works.file.moment),
      ),
      stepMinutes: v.picklist(STEP_MINUTES, () => t.schema.oneOf(STEP_MINUTES.map(String))),
      values: s.listOf(v.nullable(value)),
    }),
    v.check(
      ({ from, stepMinutes, values }) =>
        minuteOf(from) % stepMinutes === 0 && values.some((figure) => figure !== null),
      () => t.tariff.file.series,
    ),
  );
}

export const powerSchema: s.Schema<Power> = s.fields({
  bands: v.optional(s.listOf(band)),
  prices: v.optional(seriesOf(price)),
  surcharge: v.optional(price),
  carbon: v.optional(seriesOf(s.numberBetween(0, MOST_KW))),
  supplies: v.optional(
    s.uniqueList(
      s.fields({ name: s.name, machines: s.listOf(s.name), kw: s.numberAboveZero(MOST_KW) }),
      'name',
    ),
  ),
  timeBy: v.optional(s.oneOf(TIMINGS)),
});
