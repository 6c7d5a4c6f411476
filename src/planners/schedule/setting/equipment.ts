// The shop's machines and furnaces as a problem has them, still without their off time.
import { capacityFor, type Shop } from '../../../foundry/shop';
import { PLAIN, type Grinder } from '../../../foundry/shop/grinding';
import { runningOf } from '../../../foundry/shop/furnace-day';
import { greatest } from '../../../foundry/lists';
import {
  FURTHER_NOTICE,
  newMachine,
  stagesOf,
  typicalTreating,
  type Serviced,
} from '../../../foundry/shop/works';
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
  /** For a grinder of the roster. */
  grinder?: Grinder;
  /** For a melting furnace: what it would hold of a family if time did not count. */
  nominalKg?: (family: string) => number;
}

/**
 * In the order of the shop's route. Work cannot wait for what is down until further notice, so that is
 * left out, but for melting furnaces `withHeats`: the melt plan uses those up to their stop.
 */
export function equipmentOf(shop: Shop, withHeats = false): Equipment[] {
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
  const treating = shop.treatment.furnaces
    .filter(({ loads }) => loads > 0)
    .map(({ name, downtime, capacityKg, minKg, loads, running = typicalTreating(capacityKg) }) => {
      const machine = {
        ...running,
        kind: 'treat' as const,
        minKg,
        maxKg: capacityKg,
        daily: { tasks: loads },
      };
      return {
        ...plain,
        name,
        downtime,
        stage: 'treatment',
        machine,
        maxPieceKg: capacityKg,
        unattended: works.treatsUnattended,
      };
    });
  const { roster } = shop.grinding;
  const [{ kw, idleKw } = newMachine('', 'grinding')] = works.machines
    .filter(({ stage }) => stage === 'grinding')
    .sort((a, b) => a.speed - b.speed);
  // Nobody knows when an absent grinder is back, so work waits for one only where nobody who is in can do it.
  const skillIn = greatest(roster, ({ inToday, skill }) => (inToday ? skill : PLAIN - 1), PLAIN - 1);
  const grinding = roster
    .filter(
      ({ inToday, skill, maxEffort, maxPieces }) =>
        (inToday || skill > skillIn) && maxEffort !== 0 && maxPieces !== 0,
    )
    .map((grinder) => ({
      ...plain,
      name: grinder.name,
      downtime: undefined,
      stage: 'grinding',
      grinder,
      machine: { kw, idleKw, daily: { effort: grinder.maxEffort, pieces: grinder.maxPieces } },
    }));
  const single = works.machines
    .filter(({ stage }) => stage !== 'grinding' || roster.length === 0)
    .map(({ name, downtime, stage, speed, kw, idleKw, maxPieceKg = Infinity }) => ({
      ...plain,
      name,
      downtime,
      stage,
      speed,
      maxPieceKg,
      machine: { kw, idleKw },
    }));

  const stages = stagesOf(works);
  return [...melting, ...treating, ...grinding, ...single]
    .filter(
      ({ downtime, stage }) =>
        (withHeats && stage === 'melting') || !downtime?.some(({ to }) => to === FURTHER_NOTICE),
    )
    .sort((a, b) => stages.indexOf(a.stage) - stages.indexOf(b.stage))
    .map((equipment, index) => ({ ...equipment, machine: { ...equipment.machine, id: String(index) } }));
}
