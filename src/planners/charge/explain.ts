import type { NoMix } from '../../foundry/mix';
import { limitName } from '../../foundry/shop/materials';
import { t } from '../../messages';
import { paragraph } from '../../messages/format';

/** How far off the nearest mix is, what is at fault, and what would help. */
export function explainNoMix({ misses, cause }: NoMix): string {
  const words = t.mix;
  const gaps = misses.map((miss) =>
    miss.outside === 'low'
      ? words.low(limitName(miss), miss.value, miss.min!)
      : words.high(limitName(miss), miss.value, miss.max!),
  );
  const name = misses[0] ? limitName(misses[0]) : '';
  const why = (): string => {
    switch (cause.kind) {
      case 'stock':
      case 'forced':
        return words[cause.kind](cause.material, cause.kg);
      case 'units':
        return words.units(cause.materials);
      case 'noSource':
        return misses[0]?.outside === 'high' ? words.noDiluent(name) : words.noSource(name, cause.material);
      case 'carried':
        return words.carried(name, cause.material);
      case 'conflict':
        return words.conflict(name, limitName(cause.limit));
      case 'room':
        return words.room(cause.kg);
      case 'weight':
        return words.weight(cause.kg, cause.wantedKg);
    }
  };
  return paragraph([words.none, ...gaps, why()]);
}
