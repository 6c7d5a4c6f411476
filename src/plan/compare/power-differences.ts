// What differs between two shops' tariffs and supplies, one sentence each.
import { equal } from '../../foundry/equal';
import type { Shop } from '../../foundry/shop';
import { timingOf, variesByHour } from '../../foundry/shop/tariff';
import { t } from '../../messages';

const pricesOf = ({ power = {} }: Shop): unknown =>
  power.prices ? [{ ...power.prices, source: '' }, power.surcharge ?? 0] : (power.bands ?? []);

export function* inPower(before: Shop, after: Shop): Generator<string> {
  const words = t.tariff.differences;
  if (variesByHour(before, 'price') !== variesByHour(after, 'price'))
    yield variesByHour(after, 'price') ? words.added : words.missing;
  else if (!equal(pricesOf(before), pricesOf(after))) yield words.prices;
  if (!equal(before.power?.carbon, after.power?.carbon)) yield words.carbon;
  const [was, timing] = [before, after].map(timingOf);
  if (was && timing && was !== timing) yield words.timeBy(t.tariff.timings[timing]);

  const [old, now] = [before.power?.supplies ?? [], after.power?.supplies ?? []];
  for (const { name } of old)
    if (!now.some((other) => other.name === name)) yield t.differences.missing(name);
  for (const { name, kw, machines } of now) {
    const twin = old.find((other) => other.name === name);
    if (!twin) yield t.differences.added(name);
    if (twin && twin.kw !== kw) yield words.limit(name, kw, twin.kw);
    if (twin && !equal(twin.machines.toSorted(), machines.toSorted())) yield words.machines(name);
  }
}
