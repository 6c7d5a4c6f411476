// A heat's charge and its samples. Plain data that is stored as it is, and shown even after the shop has changed.
import type { Moment } from './calendar';
import type { Analysis, ChemistryLimit } from './shop/materials';

export interface Amount {
  /** By name. */
  material: string;
  kg: number;
}

export interface MixItem extends Amount {
  /** How many ingots or bags that is, for a material that comes in them. */
  units?: number;
}

/** A limit as the family states it, without the safety margin, and what the metal has. */
export interface Reading extends ChemistryLimit {
  value: number;
  outside?: 'low' | 'high';
}

/** What goes into the furnace, and what to expect of it. */
export interface Mix {
  /** In charging order. */
  items: MixItem[];
  /** The metal that it gives, with the bath if there is one. */
  kg: number;
  /** In the order of the family's limits. */
  expected: Reading[];
  cost: number;
  co2Kg: number;
  /** It meets the limits, but no mix could keep the whole safety margin. */
  tight?: true;
  /** It rests on typical values that nobody has confirmed, which must be said wherever it shows. */
  typical?: true;
}

/** Why there is no mix. `explainNoMix` of src/planners/charge/explain.ts puts it into words. */
export interface NoMix {
  /** The limits that the nearest mix misses, with what it reaches. Empty where the weight cannot be made. */
  misses: Reading[];
  cause:
    /** More of this material would do, but only `kg` may be used. */
    | { kind: 'stock'; material: string; kg: number }
    /** `kg` of this material must be used, and less would do. */
    | { kind: 'forced'; material: string; kg: number }
    /** A mix exists only with broken ingots or bags of these. */
    | { kind: 'units'; materials: string[] }
    /** No material has enough of what the first miss lacks. `material` comes nearest. */
    | { kind: 'noSource'; material?: string }
    /** This material brings in most of what the first miss has too much of. */
    | { kind: 'carried'; material: string }
    /** The first miss could be met without this other limit. */
    | { kind: 'conflict'; limit: ChemistryLimit }
    /** The bath can be corrected only in a furnace that holds `kg`. */
    | { kind: 'room'; kg: number }
    /** The materials give `kg` of metal at best, and `wantedKg` are asked for. */
    | { kind: 'weight'; kg: number; wantedKg: number };
}

/** The metal in a furnace when a sample is taken. */
export interface Bath {
  kg: number;
  analysis: Analysis;
}

export interface Sample {
  /** Unique on any device. */
  id: string;
  at: Moment;
  /** The metal in the furnace at the time. */
  bathKg: number;
  /** As the spectrometer gave it. */
  analysis: Analysis;
  /** What the melter did about it: first tapped off, then added. */
  tappedKg?: number;
  additions?: Amount[];
}

/** What the melter asks after a sample. */
export interface CorrectionRequest {
  family: string;
  /** An element that it lacks counts as 0, so fill in what the spectrometer does not measure. */
  bath: Bath;
  /** What the furnace holds of the family. */
  capacityKg: number;
  /** What other heats and additions have taken from the shop's stock. */
  taken?: Amount[];
}

/** `mix` holds the additions, and none for a bath within its limits. `tapKg` comes off first, and is mostly 0. */
export type Correction = { mix: Mix; tapKg: number; noMix?: never } | { noMix: NoMix; mix?: never };
