// What the reports of melting, treatment and grinding say about work that people have settled.
import { t } from '../../messages';
import type { Conflict } from './seat';

export interface HandFindings {
  /** Pins that the plan could not keep. */
  conflicts: Conflict[];
  /** Part of the plan was settled and not searched, so its bound holds only for the rest. */
  byHand: boolean;
}

export type HandReason =
  /** `gone` where the shop no longer has the furnace. */
  | { kind: 'onlyIn'; furnace: string; gone?: boolean }
  /** Down, or done for the day. */
  | { kind: 'furnacesOut' }
  /** The room is in tickets that the plan may not add to. */
  | { kind: 'settled' };

export function explainHand(reason: HandReason): { why: string; remedy: string } {
  const words = t.byHand.reasons;
  if (reason.kind !== 'onlyIn') return words[reason.kind];
  const bound = words.onlyIn(reason.furnace);
  return reason.gone ? { ...bound, why: t.byHand.noSuchFurnace(reason.furnace) } : bound;
}
