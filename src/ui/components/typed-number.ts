// Reads numbers as people type them. A browser's own number field would drop the comma of "13,75" unseen.
import { decimalMark, groupMark } from '../../messages/format';

/** Spaces and Swiss apostrophes are never decimal marks. */
const bare = (text: string): string => text.normalize('NFKC').replace(/\s|(?<=\d)['’](?=\d{3})/g, '');

/** The two meanings of a text such as "4.000", whose one mark could part thousands or decimals. */
export function twoReadings(text: string): [thousands: number, fraction: number] | undefined {
  const [, whole, rest] = /^(-?[1-9]\d{0,2})[.,](\d{3})$/.exec(bare(text)) ?? [];
  return whole ? [Number(whole + rest), Number(`${whole}.${rest}`)] : undefined;
}

/**
 * The device's own marks mean what they mean there. Another mark is a decimal mark where it can
 * be nothing else; where it could part thousands, the text is no number.
 */
export function typedNumber(text: string): number | undefined {
  const [typed, decimal, group] = [bare(text), decimalMark(), groupMark()];
  const grouped = new RegExp(`^-?[1-9]\\d{0,2}([${group}]\\d\\d)*([${group}]\\d{3})+([${decimal}]\\d*)?$`);
  if (grouped.test(typed)) return Number(typed.replaceAll(group, '').replace(decimal, '.'));
  if (twoReadings(typed) && !typed.includes(decimal)) return undefined;
  return /^-?(\d+[.,]?\d*|[.,]\d+)$/.test(typed) ? Number(typed.replace(',', '.')) : undefined;
}
