// With a tariff or a supply, a heat's start is a decision that people rely on, and no longer follows from its turn.
import { remembering } from '../../../foundry/remembering';
import type { Scenario } from '../../../foundry/scenario';
import { timingOf } from '../../../foundry/shop/tariff';
import { sameTicket } from '../../../foundry/tickets';
import type { Equipment } from './equipment';
import type { Melt } from './melts';
import { machineKey, type Memory } from './memory';

export interface HeldStarts {
  isIssued(melt: Melt): boolean;
  /** Whether the heat takes the start that its turn had in the schedule before. */
  holds(melt: Melt): boolean;
  /** The starts of the furnace's heats, or wash heats, in the schedule before, in order. */
  startsOn(furnace: Equipment, wash: boolean): number[];
}

/** Issued heats are held, and all heats where nothing has changed. */
export function heldStarts({ shop, issued = [] }: Scenario, memory: Memory, isSteady: boolean): HeldStarts {
  const isTimed = !!timingOf(shop) || !!shop.power?.supplies?.length;
  const isIssued = ({ tickets }: Melt): boolean =>
    isTimed && issued.some((ticket) => tickets.some((own) => sameTicket(own, ticket)));
  const heatsOn = remembering((name: string): number[] => {
    const steps = [...memory.trails.values()].flat().flatMap((trail) => trail.steps);
    const own = steps.filter(({ stage, machines }) => stage === 'melting' && machines.includes(name));
    return [...new Set(own.map(({ start }) => start))].sort((a, b) => a - b);
  });
  return {
    isIssued,
    holds: (melt) => (isTimed && isSteady) || isIssued(melt),
    startsOn: ({ name }, wash) =>
      wash ? (memory.washes.get(machineKey('melting', name)) ?? []) : heatsOn(name),
  };
}
