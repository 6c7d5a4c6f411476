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

/** A word for a finished step, such as "poured", stands with the stage that follows it. */
const WORDS: Record<Stage, string> = {
  moulding: `moulding, molding, mould, mold, core making, pattern, new, not started,
    Formen, Formerei, Einformen, Kernmacherei, neu, 造型, 制芯, 未开始`,
  melting: `melting, melt, smelting, pouring, pour, melting and pouring, moulded, molded,
    Schmelzen, Schmelzerei, Schmelzbetrieb, Gießen, Abguss, Abgießen, geformt,
    熔炼, 熔化, 浇注, 浇铸, 熔炼浇注, 已造型`,
  shakeout: `shakeout, knockout, sand removal, sand cleaning, cooling, poured,
    Auspacken, Ausleeren, Ausformen, Entsanden, Abkühlen, gegossen, abgegossen,
    落砂, 开箱, 打箱, 清砂, 冷却, 已浇注`,
  grinding: `grinding, grind, fettling, dressing, finishing, cleaning, polishing,
    Schleifen, Schleiferei, Putzen, Putzerei, Gussputzen, 打磨, 修磨, 清理, 精整`,
  cutting: `cutting, cut-off, gas cutting, riser removal, degating,
    Trennen, Abtrennen, Brennen, Brennschneiden, 切割, 气割, 切冒口`,
  blasting: `blasting, shot blasting, shot blast, sand blasting, grit blasting,
    Strahlen, Strahlerei, Sandstrahlen, Kugelstrahlen, 抛丸, 喷丸, 喷砂`,
  treatment: `treatment, heat treatment, heat treat, heat treating, annealing, normalising, normalizing,
    tempering, quenching, Wärmebehandlung, Glühen, Glüherei, Vergüten, 热处理, 退火, 正火, 回火, 淬火`,
  done: `done, finished, complete, completed, machining, shipping, shipped, dispatch, despatch, delivered,
    fertig, erledigt, abgeschlossen, Versand, geliefert, 完成, 已完成, 完工, 入库, 已入库, 发货, 已发货, 机加工`,
};

/** Drops case, spaces, punctuation, a step number and a leading "waiting for". */
function stageKey(written: string): string {
  return written
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[äöü]/g, (umlaut) => `${umlaut.normalize('NFD')[0]}e`)
    .replaceAll('ß', 'ss')
    .replace(/\P{Letter}/gu, '')
    .replace(/^(waitingfor|awaiting|readyfor|wartetauf|等待|待)/, '');
}

const BY_WORD = new Map(
  STAGES.flatMap((stage) => WORDS[stage].split(',').map((word) => [stageKey(word), stage])),
);

/** Knows the usual English, German and Chinese words. Only whole words count: "not poured" is not "poured". */
export const stageOf = remembering((written: string): Stage | undefined => BY_WORD.get(stageKey(written)));

/** Finds a stage of the shop's own on a route, whatever the case; −1 where it is not there. */
export function placeOn(route: readonly string[], written: string): number {
  return route.findIndex((stage) => stage.toLowerCase() === written.trim().toLowerCase());
}

/** `unknown`: the order names a stage that is not recognised. It is planned as not yet poured. */
export type PourState = 'waiting' | 'poured' | 'unknown';

/** Whether an order is past melting. A stage of the shop's own counts by its place on the order's route. */
export function pourStateOf(order: Order, routeOf: (order: Order) => readonly string[]): PourState {
  const { stage: written = '' } = order;
  if (written.trim() === '') return 'waiting';
  const stage = stageOf(written);
  if (stage) return STAGES.indexOf(stage) > STAGES.indexOf('melting') ? 'poured' : 'waiting';
  const route = routeOf(order);
  const own = placeOn(route, written);
  return own < 0 ? 'unknown' : own > route.indexOf('melting') ? 'poured' : 'waiting';
}
