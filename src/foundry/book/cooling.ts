import { alternatives } from '../../messages/shop-words';
import { COOLING_METHODS } from '../order';

const WORDS = COOLING_METHODS.map(
  (method) => [method, new RegExp(`^(${alternatives(({ cooling }) => cooling?.[method])})$`, 'i')] as const,
);

/** Knows the words of every language, so that "Luft" and "air" share a load. */
export function coolingOf(written: string): string | undefined {
  const word = written.normalize('NFKC').replace(/[.。]$/, '');
  return WORDS.find(([, words]) => words.test(word))?.[0];
}
