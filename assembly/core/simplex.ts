// The revised simplex method, for column generation: maximise c·x with Ax ≤ b and x ≥ 0. Columns
// are sparse and the basis inverse is dense. Rows and columns may be added between pivots, and the
// method goes on from the last basis. The inverse is never refactorised, so rounding errors add up:
// a caller proves its bound by a Lagrangian relaxation at the duals, and never by `objective`.

/** Partial pricing: once a column is known to improve, only so many are compared. */
const COLUMNS_COMPARED = 150;
const LEAST_PIVOT = 1e-7;
/** Added to each value in the ratio test, so that ties go to the largest pivot, which keeps the inverse accurate. */
const TIE_BREAK = 1e-9;
const NEGLIGIBLE = 1e-14;

/** The variable that is a row's slack, and the other way round. Slacks are negative, and columns count from 0. */
function slackOf(row: i32): i32 {
  return -1 - row;
}

export class Simplex {
  objective: f64 = 0;
  rowCount: i32 = 0;
  // By row: its basic variable (a column, or negative for a slack), that variable's value, and the row's dual price.
  readonly basis: StaticArray<i32>;
  readonly values: StaticArray<f64>;
  readonly duals: StaticArray<f64>;
  /** Counts effort, in about the time that it takes to price one entry. */
  work: i64 = 0;

  /** By column: its coefficient in the objective. */
  readonly gains: f64[] = [];
  /** A column's entries run from `firstEntry[column]` to before `firstEntry[column + 1]`. */
  readonly firstEntry: i32[] = [0];
  readonly entryRows: i32[] = [];
  readonly coefficients: f64[] = [];

  /** The bytes in a column of the inverse: whole vectors, with zeros beyond `rowCount`. */
  private readonly stride: i32;
  /** One column after another. Raw memory, so that only the pages in use are touched. */
  private readonly inverse: usize;
  /** The entering variable's column in terms of the basis. */
  private readonly direction: StaticArray<f64>;
  private lastPriced: i32 = 0;

  constructor(mostRows: i32) {
    const padded = (mostRows + 1) & ~1;
    this.basis = new StaticArray<i32>(padded);
    this.values = new StaticArray<f64>(padded);
    this.duals = new StaticArray<f64>(padded);
    this.direction = new StaticArray<f64>(padded);
    this.stride = 8 * padded;
    this.inverse = heap.alloc(8 * padded * mostRows);
  }

  /** Adds a row in which no column has an entry yet. A negative `limit` needs a `pivot` to make the basis feasible. */
  addRow(limit: f64): i32 {
    const row = this.rowCount++;
    this.basis[row] = slackOf(row);
    this.values[row] = limit;
    memory.fill(this.inverseColumn(row), 0, this.stride);
    store<f64>(this.inverseColumn(row) + 8 * row, 1);
    return row;
  }

  /** Adds an entry to the column that the next `addColumn` completes. */
  addEntry(row: i32, coefficient: f64): void {
    this.entryRows.push(row);
    this.coefficients.push(coefficient);
  }

  addColumn(gain: f64): i32 {
    this.firstEntry.push(this.entryRows.length);
    return this.gains.push(gain) - 1;
  }

  /** The basis stays feasible, but may no longer be optimal. */
  changeGain(column: i32, change: f64): void {
    this.gains[column] += change;
    const place = this.basis.indexOf(column);
    if (place < 0 || place >= this.rowCount) return;
    for (let row = 0; row < this.rowCount; row++)
      this.duals[row] += change * load<f64>(this.inverseColumn(row) + 8 * place);
    this.objective += change * this.values[place];
  }

  /**
   * Makes one pivot. Returns false where no reduced cost is above `tolerance`, or the programme is
   * unbounded. Nothing prevents cycling: callers perturb their limits, and count their pivots.
   */
  improve(tolerance: f64): bool {
    let entering = 0;
    let most = tolerance;
    for (let row = 0; row < this.rowCount; row++) {
      if (-this.duals[row] <= most) continue;
      most = -this.duals[row];
      entering = slackOf(row);
    }
    const columns = this.gains.length;
    for (let seen = 0; seen < columns && (most == tolerance || seen < COLUMNS_COMPARED); seen++) {
      this.lastPriced = (this.lastPriced > 0 ? this.lastPriced : columns) - 1;
      const reducedCost = this.reducedCost(this.lastPriced);
      if (reducedCost <= most) continue;
      most = reducedCost;
      entering = this.lastPriced;
    }
    return most > tolerance && this.enter(entering);
  }

  /** Brings a variable into the basis, by the ratio test. Returns false where no row limits it. */
  enter(variable: i32): bool {
    this.findDirection(variable);
    let leaving = -1;
    let least = Infinity;
    for (let row = 0; row < this.rowCount; row++) {
      const rate = this.direction[row];
      const value = max(0, this.values[row]) + TIE_BREAK;
      if (rate <= LEAST_PIVOT || value >= least * rate) continue;
      least = value / rate;
      leaving = row;
    }
    if (leaving >= 0) this.exchange(variable, leaving);
    return leaving >= 0;
  }

  /** Makes a column basic in `row`, with no ratio test. It serves to set up a first feasible basis. */
  pivot(column: i32, row: i32): void {
    this.findDirection(column);
    this.exchange(column, row);
  }

  /** What one unit of the variable would add to the objective. */
  private reducedCost(variable: i32): f64 {
    if (variable < 0) return -this.duals[slackOf(variable)];
    const rows = this.entryRows;
    const coefficients = this.coefficients;
    const duals = this.duals;
    const from = this.firstEntry[variable];
    const to = this.firstEntry[variable + 1];
    let cost = this.gains[variable];
    for (let entry = from; entry < to; entry++) cost -= coefficients[entry] * duals[rows[entry]];
    this.work += to - from;
    return cost;
  }

  private findDirection(variable: i32): void {
    const direction = changetype<usize>(this.direction);
    memory.fill(direction, 0, 8 * this.rowCount);
    if (variable < 0) this.addMultiple(direction, this.inverseColumn(slackOf(variable)), 1);
    else
      for (let entry = this.firstEntry[variable]; entry < this.firstEntry[variable + 1]; entry++)
        this.addMultiple(direction, this.inverseColumn(this.entryRows[entry]), this.coefficients[entry]);
  }

  /** Updates the inverse, the duals and the values. `direction` must be that of `entering`. */
  private exchange(entering: i32, leaving: i32): void {
    const direction = changetype<usize>(this.direction);
    const reducedCost = this.reducedCost(entering);
    const rate = this.direction[leaving];
    const step = max(0, this.values[leaving] / rate);
    for (let row = 0; row < this.rowCount; row++) {
      const column = this.inverseColumn(row);
      const factor = load<f64>(column + 8 * leaving) / rate;
      if (abs(factor) < NEGLIGIBLE) continue;
      this.addMultiple(column, direction, -factor);
      store<f64>(column + 8 * leaving, factor);
      this.duals[row] += reducedCost * factor;
    }
    this.addMultiple(changetype<usize>(this.values), direction, -step);
    this.values[leaving] = step;
    this.basis[leaving] = entering;
    this.objective += reducedCost * step;
    this.work += 2 * this.rowCount;
  }

  private inverseColumn(row: i32): usize {
    return this.inverse + this.stride * row;
  }

  private addMultiple(target: usize, source: usize, factor: f64): void {
    const factors = f64x2.splat(factor);
    const end = 8 * this.rowCount;
    for (let at = 0; at < end; at += 16)
      v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
    this.work += this.rowCount >> 3;
  }
}
