// A mixed-integer linear programme that maximises, in no solver's terms.

export type Term = readonly [column: number, factor: number];

export interface Row {
  least: number;
  terms: readonly Term[];
  most: number;
}

/** Beyond this, HiGHS does not get through its first linear programme in a minute, and may run out of memory. */
const MOST_COLUMNS = 150_000;

export class ModelTooLarge extends Error {}

export class Model {
  readonly columns: { most: number; gain: number; isWhole: boolean }[] = [];
  readonly rows: Row[] = [];
  /** Columns that count pieces which the user has asked for. Their sum comes before any gain. */
  readonly asked: number[] = [];

  /** Adds a column from 0 to `most`. @throws ModelTooLarge */
  column(most: number, gain = 0, isWhole = true): number {
    if (this.columns.length >= MOST_COLUMNS) throw new ModelTooLarge();
    return this.columns.push({ most, gain, isWhole }) - 1;
  }

  /** No column may come twice in `terms`. */
  row(least: number, terms: readonly Term[], most: number): void {
    if (terms.length > 0) this.rows.push({ least, terms, most });
  }
}

/** A planner's problem as a model, and the ways between its plans and the columns' values. */
export interface Formulation<Plan> {
  model: Model;
  /** Leaves out the heats or loads for which the model has no columns. */
  valuesOf(plan: Plan): Float64Array;
  planOf(values: Float64Array): Plan;
  /** The pieces in the plan that come before all others, and its score. */
  meritOf(plan: Plan): Merit;
  /** The planner's own `check`. */
  faultsOf(plan: Plan): string[];
}

export interface Merit {
  asked: number;
  score: number;
}

export const termsOf = (columns: readonly number[], factor = 1): Term[] =>
  columns.map((column) => [column, factor]);
