// The shop's machines and furnaces as a problem has them, still without their off time.
import { capacityFor, type Shop } from '../../../foundry/shop';
import { runningOf } from '../../../foundry/shop/furnace-day';
import { FURTHER_NOTICE, stagesOf, typicalTreating, type Serviced } from '../../../foundry/shop/works';
import type { Machine } from '../problem';
import { longestShiftHours } from './off-time';

export interface Equipment extends Pick<Serviced, 'downtime'> {
  name: string;
  stage: string;
  /** Its id is its place in the list. */
  machine: Machine;
  speed: number;
  /** The heaviest casting that it takes. */
  maxPieceKg: number;
  unattended: boolean;
  /** For a melting furnace: what it would hold of a family if time did not count. */
  nominalKg?: (family: string) => number;
}

/** In the order of the shop's route. Work cannot wait for what is down until further notice, so that is left out. */
export function equipmentOf(shop: Shop): Equipment[] {
  const { works } = shop;
  const shiftHours = longestShiftHours(shop);
  const plain = { speed: 1, maxPieceKg: Infinity, unattended: false };

  const melting = shop.furnaces.map((furnace) => {
    const running = runningOf(shop, furnace);
    // A heat must end within a shift, so a slow furnace is charged with less.
    const inTimeKg =
      running.setupHours >= shiftHours
        ? 0
        : (1000 * (shiftHours - running.setupHours)) / running.hoursPerTonne;
    const limited = (kg: number): number =>
      inTimeKg < furnace.minKg ? 0 : Math.min(kg, Math.floor(inTimeKg));
    const maxKgByFamily = Object.fromEntries(
      shop.families.map(({ name }) => [name, limited(capacityFor(furnace, name))]),
    );
    const machine = {
      ...running,
      kind: 'melt' as const,
      minKg: furnace.minKg,
      maxKg: furnace.capacityKg,
      maxKgByFamily,
    };
    return {
      ...plain,
      name: furnace.name,
      downtime: furnace.downtime,
      stage: 'melting',
      machine,
      nominalKg: (family: string) => capacityFor(furnace, family),
    };
  });
  const treating = shop.treatment.furnaces.map(
    ({ name, downtime, capacityKg, minKg, running = typicalTreating(capacityKg) }) => {
      const machine = { ...running, kind: 'treat' as const, minKg, maxKg: capacityKg };
      return {
        ...plain,
        name,
        downtime,
        stage: 'treatment',
        machine,
        maxPieceKg: capacityKg,
        unattended: works.treatsUnattended,
      };
    },
  );
  const single = works.machines.map(
    ({ name, downtime, stage, speed, kw, idleKw, maxPieceKg = Infinity }) => ({
      ...plain,
      name,
      downtime,
      stage,
      speed,
      maxPieceKg,
      machine: { kw, idleKw },
    }),
  );

  const stages = stagesOf(works);
  return [...melting, ...treating, ...single]
    .filter(({ downtime }) => !downtime?.some(({ to }) => to === FURTHER_NOTICE))
    .sort((a, b) => stages.indexOf(a.stage) - stages.indexOf(b.stage))
    .map((equipment, index) => ({ ...equipment, machine: { ...equipment.machine, id: String(index) } }));
}
