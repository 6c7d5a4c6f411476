// The foundry's words with their measure words, and the spacing of mixed scripts.
import { allOf, number } from '../format';

const HAN_THEN_LATIN = /^\p{Script=Han}[\p{Script=Latin}\d]/u;
const LATIN_THEN_HAN = /^[\p{Script=Latin}\d%₂³)\]]\p{Script=Han}/u;
const DATE = /^\d+[年月]/;

function joined(left: string, right: string): string {
  const seam = left.slice(-1) + right.slice(0, 1);
  const spaced = LATIN_THEN_HAN.test(seam) || (HAN_THEN_LATIN.test(seam) && !DATE.test(right));
  return spaced ? `${left} ${right}` : left + right;
}

/** Puts a space where Chinese meets a figure or a Latin word. A name may be in either script, so a sentence cannot know. */
export function zh(texts: TemplateStringsArray, ...values: (string | number)[]): string {
  return texts.reduce((sentence, text, at) => joined(joined(sentence, String(values[at - 1])), text));
}

export const lineCount = (lines: number): string => `${number(lines)} 个订单行`;
export const heatCount = (heats: number): string => `${number(heats)} 个炉次`;
export const loadCount = (loads: number): string => `${number(loads)} 个炉批`;
export const pieceCount = (pieces: number): string => `${number(pieces)} 件`;
export const dayCount = (days: number): string => `${number(days)} 天`;

/** 等 is followed by the count of all the items, not of those left out. */
export function someOf(items: readonly string[], most: number): string {
  return items.length > most
    ? zh`${items.slice(0, most).join('、')}等${number(items.length)}项`
    : allOf(items);
}
