import type { Calendar } from '../calendar';
import { typicalGrinding, type Grinding } from './grinding';
import type { ChemistryLimit, Material } from './materials';
import { typicalPrices, type Prices } from './prices';
import type { Power } from './tariff';
import { typicalTreatment, type Treatment } from './treatment';
import { typicalWorks, type Serviced, type Works } from './works';

export interface Furnace extends Serviced {
  /** Unique in the shop. */
  name: string;
  capacityKg: number;
  /** The minimum charge. */
  minKg: number;
  /** Where the furnace holds another weight of a family; 0 means that it does not melt it. */
  familyCapacities: { family: string; kg: number }[];
  /** Heats on each weekday, Monday first, in place of the shop's `rounds`; null where those hold. */
  heats?: (number | null)[];
  /** What it melted last, for as long as none of its heats is recorded. */
  lastFamily?: string;
}

/** Alloys that may be poured from one heat. */
export interface Family {
  /** Unique in the shop. */
  name: string;
  alloys: string[];
  /** Casting weight ÷ poured weight, for orders that give no poured weight. */
  yield: number;
  /** Calendar days from pouring until the flask is free again; at least 1. */
  coolingDays: number;
  /** The family's place in the palette, fixed for its life. */
  colour: number;
  /** Where it differs from the shop's usual one. */
  route?: string[];
  /** Its group for wash heats, such as "Manganese steel". */
  group?: string;
  /** Its heats get a charge once it has limits and the shop has materials. */
  chemistry?: ChemistryLimit[];
}

/** After a heat of the group `from`, another family of the group `to` needs a wash heat first. */
export interface WashRule {
  from: string;
  to: string;
}

/** Flask types that the shop does not list are unlimited. */
export interface FlaskStock {
  type: string;
  stock: number;
}

/** They sum to 1. */
export interface PriorityWeights {
  urgency: number;
  credit: number;
  load: number;
}

export const PRIORITY_RULES = ['composite', 'due'] as const;
export type PriorityRule = (typeof PRIORITY_RULES)[number];

export const SHOP_SECTIONS = [
  'furnaces',
  'families',
  'washes',
  'materials',
  'flasks',
  'priority',
  'treatment',
  'grinding',
  'machines',
  'routes',
  'calendar',
  'carbon',
  'prices',
  'power',
] as const;
export type ShopSection = (typeof SHOP_SECTIONS)[number];

export const BOOKING_MOMENTS = ['pour', 'delivery'] as const;
export type BookingMoment = (typeof BOOKING_MOMENTS)[number];

export interface Shop {
  furnaces: Furnace[];
  /** Heats that a furnace makes in a day, as far as its shifts allow. */
  rounds: number;
  washes?: WashRule[];
  /** Of all moulders together. */
  mouldingHoursPerDay?: number;
  /** Working days from moulding to pouring. Without it, moulds are made in the hours before their heat. */
  mouldLeadDays?: number;
  /** Working days from pouring to delivery. Without it, each line's route says. */
  leadDays?: number;
  /** Pieces poured beyond a line's quantity, in per cent of it. */
  scrapPercent?: number;
  /** When the shop's ERP takes a piece off the open quantity. Asked when a file first depends on it. */
  booksOffAt?: BookingMoment;
  families: Family[];
  materials?: Material[];
  /** How far inside each limit a charge aims, in per cent of the limit's range. A lone limit's range starts at 0. */
  safetyMarginPercent?: number;
  flasks: FlaskStock[];
  calendar: Calendar;
  priorityRule: PriorityRule;
  priorityWeights: PriorityWeights;
  treatment: Treatment;
  grinding: Grinding;
  works: Works;
  prices: Prices;
  power?: Power;
  /** The sections that hold typical values which the user has not yet confirmed. */
  typical: ShopSection[];
}

export const MOST_ROUNDS = 200;
export const MOST_COOLING_DAYS = 365;
export const MOST_LEAD_DAYS = 260;
export const MOST_MOULD_LEAD_DAYS = 30;
export const MOST_MOULDING_HOURS = 100_000;

export function newFurnace(name: string, capacityKg: number): Furnace {
  return { name, capacityKg, minKg: Math.round(capacityKg / 4), familyCapacities: [] };
}

/** A shop of typical values around the given furnaces. It has no families until it meets a book. */
export function typicalShop(furnaces: Furnace[]): Shop {
  return {
    furnaces,
    rounds: 4,
    families: [],
    flasks: [],
    calendar: { workingDays: [1, 2, 3, 4, 5], holidays: [] },
    priorityRule: 'composite',
    priorityWeights: { urgency: 0.5, credit: 0.3, load: 0.2 },
    treatment: typicalTreatment(),
    grinding: typicalGrinding(),
    works: typicalWorks(),
    prices: typicalPrices(),
    // No wash rule, material or tariff is assumed, so there is none to confirm.
    typical: SHOP_SECTIONS.filter((section) => !['washes', 'materials', 'power'].includes(section)),
  };
}

export function capacityFor(furnace: Furnace, family: string): number {
  return furnace.familyCapacities.find((entry) => entry.family === family)?.kg ?? furnace.capacityKg;
}

/** `L`, `l` and ` L ` are one flask type. */
export function flaskKey(type: string): string {
  return type.trim().toLowerCase();
}
