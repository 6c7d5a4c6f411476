// The demos' tariffs. They are made up.
import type { Shop } from '../foundry/shop';
import { typicalBands, type Power } from '../foundry/shop/tariff';
import { t } from '../messages';

const WEEKDAYS = [1, 2, 3, 4, 5];

export function jobbingPower({ prices }: Shop): Power {
  return { bands: typicalBands(prices.kwh) };
}

/** Cheap at night and under the midday sun. The supply carries both furnaces at once, and little else. */
export function windPower({ furnaces, works }: Shop): Power {
  const heavy = works.machines.filter(({ stage }) => stage === 'shakeout' || stage === 'blasting');
  return {
    bands: [
      { from: 22, to: 30, pricePerKwh: 0.12 },
      { from: 6, to: 9, pricePerKwh: 0.25, weekdays: WEEKDAYS },
      { from: 11, to: 16, pricePerKwh: 0.1 },
      { from: 17, to: 21, pricePerKwh: 0.29, weekdays: WEEKDAYS },
    ],
    supplies: [
      { name: t.tariff.supplyName(1), machines: [...furnaces, ...heavy].map(({ name }) => name), kw: 12_500 },
    ],
  };
}
