import { randomShare } from '../core/random';
import { Load } from './plan';
import { Problem } from './problem';

export const MOST_ROWS = 768;
const MOST_COLUMNS = 20_000;
/** Once a column that gains is known, only so many are compared. */
const COLUMNS_COMPARED = 150;
const NOISE = 1e-9;

/**
 * The linear programme that runs known loads in fractions, within each furnace's loads and each
 * order's quantity. Unlike core/blend.ts its columns are sparse, and an order gets its row only
 * when a load first holds it.
 */
export class Programme {
  readonly columns: Load[] = [];
  value: f64 = 0;
  rowCount: i32 = 0;
  /** By row: the column in the basis, or −1 less the row whose slack is; and how often it is run. */
  readonly basis: StaticArray<i32> = new StaticArray<i32>(MOST_ROWS);
  readonly shares: StaticArray<f64> = new StaticArray<f64>(MOST_ROWS);
  work: i64 = 0;

  /** By order, and then by furnace. What has no row yet points at the spare one, whose price is 0. */
  private readonly rowOf: StaticArray<i32>;
  private readonly prices: StaticArray<f64> = new StaticArray<f64>(MOST_ROWS + 1);
  private readonly direction: StaticArray<f64> = new StaticArray<f64>(MOST_ROWS);
  /** The basis inverted, one column after another. Raw memory, so that only the pages in use are touched. */
  private readonly inverse: usize = heap.alloc(8 * MOST_ROWS * MOST_ROWS);
  private cursor: i32 = 0;

  constructor(private readonly problem: Problem) {
    this.rowOf = new StaticArray<i32>(problem.orderCount + problem.furnaceCount).fill(MOST_ROWS);
  }

  piecePrice(order: i32): f64 {
    return this.prices[this.rowOf[order]];
  }

  loadPrice(furnace: i32): f64 {
    return this.piecePrice(this.problem.orderCount + furnace);
  }

  /** What the load is worth above the prices of its pieces and of its slot. */
  surplus(load: Load): f64 {
    let surplus = load.worth - this.loadPrice(load.furnace);
    for (let item = 0; item < load.size; item++)
      surplus -= load.pieces[item] * this.piecePrice(load.orders[item]);
    this.work += load.size;
    return surplus;
  }

  /** Keeps a copy of the load, if it would raise the value and there is room for it. */
  add(load: Load): bool {
    if (this.surplus(load) <= NOISE * this.value) return false;
    const problem = this.problem;
    let rows = this.rowCount + 1;
    for (let item = 0; item < load.size; item++) rows += i32(this.rowOf[load.orders[item]] == MOST_ROWS);
    if (rows > MOST_ROWS || this.columns.length == MOST_COLUMNS) return false;
    this.needRow(problem.orderCount + load.furnace, problem.loads[load.furnace]);
    for (let item = 0; item < load.size; item++)
      this.needRow(load.orders[item], problem.quantity[load.orders[item]]);
    const column = new Load();
    column.furnace = load.furnace;
    column.copy(problem, load, load.setpoint);
    this.columns.push(column);
    return true;
  }

  /** Changes what the programme takes a column to be worth. */
  addWorth(column: i32, worth: f64): void {
    this.columns[column].worth += worth;
    const place = this.basis.indexOf(column);
    if (place < 0 || place >= this.rowCount) return;
    for (let row = 0; row < this.rowCount; row++)
      this.prices[row] += worth * load<f64>(this.inverseColumn(row) + 8 * place);
    this.value += worth * this.shares[place];
  }

  /** One step of the simplex method. Returns false at the optimum. */
  improve(): bool {
    const columns = this.columns;
    let entering = 0;
    const least = 0.5 * NOISE * this.value;
    let most = least;
    for (let row = 0; row < this.rowCount; row++) {
      if (-this.prices[row] <= most) continue;
      most = -this.prices[row];
      entering = -1 - row;
    }
    for (let seen = 0; seen < columns.length && (most == least || seen < COLUMNS_COMPARED); seen++) {
      this.cursor = (this.cursor > 0 ? this.cursor : columns.length) - 1;
      const surplus = this.surplus(columns[this.cursor]);
      if (surplus <= most) continue;
      most = surplus;
      entering = this.cursor;
    }
    if (most == least) return false;

    const direction = changetype<usize>(this.direction);
    memory.fill(direction, 0, 8 * MOST_ROWS);
    if (entering < 0) this.addTimes(direction, this.inverseColumn(-1 - entering), 1);
    else {
      const load = columns[entering];
      this.addTimes(direction, this.inverseColumn(this.rowOf[this.problem.orderCount + load.furnace]), 1);
      for (let item = 0; item < load.size; item++)
        this.addTimes(direction, this.inverseColumn(this.rowOf[load.orders[item]]), load.pieces[item]);
    }
    let leaving = -1;
    let share = Infinity;
    for (let row = 0; row < this.rowCount; row++) {
      const rate = this.direction[row];
      if (rate <= 100 * NOISE || this.shares[row] >= share * rate) continue;
      share = max(0, this.shares[row] / rate);
      leaving = row;
    }
    if (leaving < 0) return false;
    this.pivot(leaving, share, most);
    this.basis[leaving] = entering;
    return true;
  }

  private pivot(leaving: i32, share: f64, surplus: f64): void {
    const direction = changetype<usize>(this.direction);
    const rate = this.direction[leaving];
    for (let row = 0; row < this.rowCount; row++) {
      const column = this.inverseColumn(row);
      const factor = load<f64>(column + 8 * leaving) / rate;
      if (abs(factor) < 1e-14) continue;
      this.addTimes(column, direction, -factor);
      store<f64>(column + 8 * leaving, factor);
      this.prices[row] += surplus * factor;
    }
    this.addTimes(changetype<usize>(this.shares), direction, -share);
    this.shares[leaving] = share;
    this.value += surplus * share;
    this.work += 2 * this.rowCount;
  }

  private needRow(subject: i32, limit: i32): void {
    if (this.rowOf[subject] < MOST_ROWS) return;
    const row = this.rowCount++;
    this.rowOf[subject] = row;
    this.basis[row] = -1 - row;
    // Uneven limits keep the simplex method from stalling.
    this.shares[row] = limit + 1e-6 * randomShare();
    memory.fill(this.inverseColumn(row), 0, 8 * MOST_ROWS);
    store<f64>(this.inverseColumn(row) + 8 * row, 1);
  }

  private inverseColumn(row: i32): usize {
    return this.inverse + 8 * MOST_ROWS * row;
  }

  private addTimes(target: usize, source: usize, factor: f64): void {
    const factors = f64x2.splat(factor);
    const end = 8 * this.rowCount;
    for (let at = 0; at < end; at += 16)
      v128.store(target + at, f64x2.add(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
    this.work += this.rowCount >> 3;
  }
}
