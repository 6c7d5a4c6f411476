// Charges and samples in words, the same on screen and on paper.
import type { Mix, MixItem, Reading, Sample } from '../../../foundry/mix';
import { limitName } from '../../../foundry/shop/materials';
import { t } from '../../../messages';
import { bareNumber, kg, number, paragraph } from '../../../messages/format';

/** Four decimals at most, since boron and the like are held to a few parts per million. */
export const share = (percent: number): string =>
  bareNumber(Number(percent.toFixed(percent < 0.01 ? 4 : percent < 10 ? 3 : 2)));

export function rangeOf({ min, max }: Pick<Reading, 'min' | 'max'>): string {
  if (min === undefined) return max === undefined ? '' : `≤\u00a0${share(max)}`;
  return max === undefined ? `≥\u00a0${share(min)}` : `${share(min)}–${share(max)}`;
}

export const outsideOf = (readings: readonly Reading[]): string[] =>
  readings.flatMap((one) => (one.outside ? `${limitName(one)} ${t.charging.outside[one.outside]}` : []));

/** "3 × 25 kg". */
export const unitsOf = ({ units, kg: weight }: Pick<MixItem, 'units' | 'kg'>): string =>
  units && Number.isInteger(units) ? `${number(units)}\u00a0×\u00a0${kg(weight / units)}` : '';

export const cautionsOf = ({ typical, tight }: Mix): string[] => [
  ...(typical ? [t.charging.typical] : []),
  ...(tight ? [t.charging.tight] : []),
];

export const figuresOf = ({ analysis }: Sample): string =>
  Object.entries(analysis)
    .map(([element, percent]) => `${element}\u00a0${bareNumber(Number(percent.toPrecision(6)))}`)
    .join(' · ');

export const answerOf = ({ tappedKg, additions = [] }: Sample): string =>
  paragraph([
    ...(tappedKg ? [t.sample.didTap(tappedKg)] : []),
    ...(additions.length > 0
      ? [t.sample.didAdd(additions.map((one) => t.sample.amount(one.kg, one.material)))]
      : []),
  ]);
