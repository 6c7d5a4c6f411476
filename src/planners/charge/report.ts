// The materials of a whole melt plan, as people read them. Plain data that is stored as it is.
import type { Day } from '../../foundry/calendar';
import type { NoMix } from '../../foundry/mix';

export interface Purchase {
  material: string;
  /** What the week's heats use. */
  usedKg: number;
  /** What of that is not left in stock, in whole ingots or bags. All of it where no stock is counted. */
  kg: number;
  units?: number;
  /** Of `kg`. */
  cost: number;
}

export interface Charges {
  /** Weeks with heats, by their Mondays. Returns are never bought, and are not listed. */
  weeks: { monday: Day; purchases: Purchase[] }[];
  /** Of all heats that have a mix. */
  cost: number;
  co2Kg: number;
  /** The metal of those heats, and of the others, whose family has no chemistry or no mix. */
  kg: number;
  unknownKg: number;
  /** Families that the materials cannot make, however much is bought. */
  unmixed: { family: string; noMix: NoMix }[];
  /** See `Mix.typical`. */
  typical?: true;
}
