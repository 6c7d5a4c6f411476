import type { Messages } from '..';
import { anyOf, quoted } from '../format';

const SAFE = 'Aufträge, Betrieb und letzter Plan bleiben unberührt.';

export const engine: Messages['engine'] = {
  workerLost: 'ein Rechenprozess ist ausgefallen',
  unknownMethod: (method, planner, methods) =>
    `Der Planer ${planner} kennt kein Verfahren ${quoted(method)}. Wählen Sie ${anyOf(methods)}.`,
  crashed: (cause) => `Die Suche ist unerwartet abgebrochen (${cause}). ${SAFE} Planen Sie erneut.`,
  brokenRule: (violation) =>
    `Der gefundene Plan verletzt eine Regel und wird nicht gezeigt: ${violation} ${SAFE} Versuchen Sie unter „Erweitert“ einen anderen Startwert oder ein anderes Verfahren.`,
};
