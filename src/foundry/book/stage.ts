import { listedWords } from '../../messages/shop-words';
import type { Order } from '../order';
import { remembering } from '../remembering';

/** The route of a casting, in order, and then its end. */
export const STAGES = [
  'moulding',
  'melting',
  'shakeout',
  'grinding',
  'cutting',
  'blasting',
  'treatment',
  'done',
] as const;
export type Stage = (typeof STAGES)[number];

/** Drops case, spaces, punctuation and a step number. */
function lettersOf(written: string): string {
  return written
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöü]/g, (umlaut) => `${umlaut.normalize('NFD')[0]}e`)
    .replaceAll('ß', 'ss')
    .replace(/\P{Letter}/gu, '');
}

const WAITING_FOR = new RegExp(
  `^(${listedWords(({ waitingFor }) => waitingFor)
    .map(lettersOf)
    .join('|')})`,
);
const stageKey = (written: string): string => lettersOf(written).replace(WAITING_FOR, '');

const BY_WORD = new Map(
  STAGES.flatMap((stage) =>
    listedWords(({ stages }) => stages?.[stage]).map((word) => [stageKey(word), stage]),
  ),
);

/** Knows the words of every language. Only whole words count: "not poured" is not "poured". */
export const stageOf = remembering((written: string): Stage | undefined => BY_WORD.get(stageKey(written)));

/** Shops cut and grind in either order, so neither tells that the other is done. */
const rankOf = (stage: string): number =>
  (STAGES as readonly string[]).indexOf(stage === 'cutting' ? 'grinding' : stage);

/** Where a usual stage is looked for first: a shop may also cut or blast before it moulds. */
const firstPlaceFor = (route: readonly string[], stage: Stage): number =>
  rankOf(stage) > rankOf('melting') ? route.indexOf('melting') + 1 : 0;

/** Work at a stage which its route skips goes on with the next of the usual ones. */
export function placeBeyond(route: readonly string[], skipped: Stage): number {
  const from = firstPlaceFor(route, skipped);
  const next = route.findIndex((stage, place) => place >= from && rankOf(stage) >= rankOf(skipped));
  return next < 0 ? route.length : next;
}

/** The place of the stage that an order names; the route's length once it is done. Nothing for an unknown word. */
export function placeNamed(route: readonly string[], written: string | undefined): number | undefined {
  const word = written?.trim().toLowerCase();
  if (!word) return 0;
  const known = stageOf(word);
  if (known === 'done') return route.length;
  const own = word === known ? -1 : route.findIndex((stage) => stage.toLowerCase() === word);
  if (own >= 0) return own;
  if (!known) return undefined;
  const places = [route.indexOf(known, firstPlaceFor(route, known)), route.indexOf(known)];
  return places.find((place) => place >= 0) ?? placeBeyond(route, known);
}

/** `unknown`: the order names a stage that is not recognised. It is planned as not yet poured. */
export type PourState = 'waiting' | 'poured' | 'unknown';

/** Whether the stage that an order names lies after melting on its route. */
export function pourStateOf(order: Order, routeOf: (order: Order) => readonly string[]): PourState {
  if (!order.stage?.trim()) return 'waiting';
  const route = routeOf(order);
  const place = placeNamed(route, order.stage);
  if (place === undefined) return 'unknown';
  const melting = route.indexOf('melting');
  // A route without melting has nothing to go by but the word.
  const isPast = melting < 0 ? rankOf(stageOf(order.stage) ?? 'done') > rankOf('melting') : place > melting;
  return isPast ? 'poured' : 'waiting';
}
