import type { COOLING_METHODS } from '../order';

const WORDS: Record<(typeof COOLING_METHODS)[number], RegExp> = {
  air: /^((still )?air([ -]cool(ed|ing)?)?|(an )?luft((ab)?kühlung)?|空冷|空气(冷却)?)$/i,
  furnace: /^((in )?furnace([ -]cool(ed|ing)?)?|(im )?ofen((ab)?kühlung)?|随?炉冷却?)$/i,
  oil: /^(oil([ -](quench(ed)?|cool(ed|ing)?))?|(in )?(öl|oel)(abschreckung|kühlung)?|油(冷却?|淬)?)$/i,
  water: /^(water([ -](quench(ed)?|cool(ed|ing)?))?|(in )?wasser(abschreckung|kühlung)?|水(冷却?|淬)?)$/i,
};

/** Knows the usual English, German and Chinese words, so that "Luft" and "air" share a load. */
export function coolingOf(written: string): string | undefined {
  const word = written.normalize('NFKC').replace(/[.。]$/, '');
  return Object.entries(WORDS).find(([, words]) => words.test(word))?.[0];
}
