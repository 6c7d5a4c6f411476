// The grinding shop: who works in it, and how much effort a casting takes.
import * as v from 'valibot';
import { range } from '../lists';
import { t } from '../../messages';
import { FINISHES, MOST_KG, MOST_PIECES, type Finish } from '../order';
import * as s from '../schema';

/** Skill 1 does plain work; skill 2 also does fine work. */
export const PLAIN = 1;
export const FINE = 2;
export const FINE_FINISH: Finish = 'D';

export const MOST_GRINDERS = 200;
export const MOST_EFFORT = 1_000_000;
export const LEAST_FACTOR = 0.1;
export const MOST_FACTOR = 10;
export const MOST_WEIGHT_FACTOR = 1000;

export interface Grinder {
  /** Unique in the shop. */
  name: string;
  skill: number;
  /** The work that the grinder already has. */
  backlogEffort: number;
  backlogPieces: number;
  /** Limits count the backlog too. */
  maxEffort?: number;
  maxPieces?: number;
  inToday: boolean;
}

/** Castings of `fromKg` or more, up to the next band. */
export interface WeightBand {
  fromKg: number;
  factor: number;
}

/** A piece's effort is the product of one factor of each kind. */
export interface EffortFactors {
  /** Ascending, and the first is from 0 kg. */
  weight: WeightBand[];
  finish: Record<Finish, number>;
  /** Taken for an order that names no finish. */
  usualFinish: Finish;
  material: { family: string; factor: number }[];
  /** For the families that `material` does not list. */
  otherMaterial: number;
  /** For castings that are pickled; all others have 1. */
  pickling: number;
}

export interface Grinding {
  roster: Grinder[];
  factors: EffortFactors;
  /** How much even effort counts beside even numbers of pieces. */
  effortWeight: number;
  countWeight: number;
}

/** Starting values, not measurements. The weight factor follows a casting's surface: about weight to the ⅔. */
export function typicalGrinding(): Grinding {
  const bands = { 0: 1, 10: 2, 30: 4, 100: 9, 300: 20, 1000: 40, 3000: 90, 10_000: 200 };
  return {
    roster: [],
    factors: {
      weight: Object.entries(bands).map(([fromKg, factor]) => ({ fromKg: Number(fromKg), factor })),
      finish: { A: 1, B: 1.2, C: 1.5, D: 2 },
      usualFinish: 'B',
      material: [],
      otherMaterial: 1,
      pickling: 1.2,
    },
    effortWeight: 0.7,
    countWeight: 0.3,
  };
}

export function newGrinder(name: string, skill: number): Grinder {
  return { name, skill, backlogEffort: 0, backlogPieces: 0, inToday: true };
}

/** `count` numbered grinders, of whom the first `fine` do fine work. */
export function newRoster(count: number, fine: number): Grinder[] {
  return range(count).map((index) => newGrinder(t.grindShop.grinder(index + 1), index < fine ? FINE : PLAIN));
}

/** For want of anyone's word. */
export const TYPICAL_ROSTER = { count: 6, fine: 2 };

const factor = s.numberBetween(LEAST_FACTOR, MOST_FACTOR);
const effort = s.numberBetween(0, MOST_EFFORT);
const pieces = s.wholeBetween(0, MOST_PIECES);

export const grindingSchema: s.Schema<Grinding> = s.fields({
  roster: v.pipe(
    s.uniqueList(
      s.fields({
        name: s.name,
        skill: s.wholeBetween(PLAIN, FINE),
        backlogEffort: effort,
        backlogPieces: pieces,
        maxEffort: v.optional(effort),
        maxPieces: v.optional(pieces),
        inToday: s.flag,
      }),
      'name',
    ),
    v.maxLength(MOST_GRINDERS, () => t.grindShop.mostGrinders(MOST_GRINDERS)),
  ),
  factors: s.fields({
    weight: v.pipe(
      s.listOf(
        s.fields({
          fromKg: s.numberBetween(0, MOST_KG),
          factor: s.numberBetween(LEAST_FACTOR, MOST_WEIGHT_FACTOR),
        }),
      ),
      v.check(
        (bands) =>
          bands[0]?.fromKg === 0 && bands.slice(1).every(({ fromKg }, at) => fromKg > bands[at]!.fromKg),
        () => t.grindShop.risingBands,
      ),
    ),
    finish: s.fields({ A: factor, B: factor, C: factor, D: factor }),
    usualFinish: s.oneOf(FINISHES),
    material: s.uniqueList(s.fields({ family: s.name, factor }), 'family'),
    otherMaterial: factor,
    pickling: factor,
  }),
  effortWeight: s.numberBetween(0, 1),
  countWeight: s.numberBetween(0, 1),
});

/** Keeps the material factors true when the family `from` is renamed `to`, and only `families` remain. */
export function withRenamedFamily(
  grinding: Grinding,
  from: string | undefined,
  to: string,
  families: ReadonlySet<string>,
): Grinding {
  const material = grinding.factors.material
    .filter(({ family }) => family === from || family !== to)
    .map((entry) => (entry.family === from ? { ...entry, family: to } : entry))
    .filter(({ family }) => families.has(family));
  return { ...grinding, factors: { ...grinding.factors, material } };
}
