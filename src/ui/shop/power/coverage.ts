import { minuteOf, momentAt, seriesEnd, type Series } from '../../../foundry/shop/series';
import { t } from '../../../messages';
import { fullDay, paragraph } from '../../../messages/format';

/** The days that a file covers, and what stands in for the rest. */
export function coverageOf(series: Series): string {
  const { from, stepMinutes, values } = series;
  const last = momentAt(minuteOf(seriesEnd(series)) - 1);
  const gapHours = (values.filter((value) => value === null).length * stepMinutes) / 60;
  return paragraph([
    t.tariff.covers(fullDay(from.slice(0, 10)), fullDay(last.slice(0, 10)), stepMinutes),
    ...(gapHours > 0 ? [t.tariff.gaps(gapHours)] : []),
    t.tariff.typicalElsewhere,
  ]);
}
