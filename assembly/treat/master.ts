import { randomShare } from '../core/random';
import { Simplex } from '../core/simplex';
import { Load } from './plan';
import { Problem } from './problem';

/** With more orders and furnaces in play the bound stays true, but is looser. */
export const MOST_ROWS = 768;
const MOST_COLUMNS = 20_000;
/** The least reduced cost that counts, as a share of the objective. */
const TOLERANCE = 1e-9;
/** Limits are raised by up to this, since equal ones make for degenerate pivots. */
const PERTURBATION = 1e-6;
const NO_ROW = -1;

/**
 * The restricted master problem of column generation: the linear programme that runs known loads in
 * fractions, within each furnace's loads and each order's quantity. An order or a furnace gets its
 * row only when a load first needs it.
 */
export class Master {
  readonly simplex: Simplex = new Simplex(MOST_ROWS);
  /** By column. */
  readonly loads: Load[] = [];
  /** By order, and then by furnace. */
  private readonly rowOf: StaticArray<i32>;

  constructor(private readonly problem: Problem) {
    this.rowOf = new StaticArray<i32>(problem.orderCount + problem.furnaceCount).fill(NO_ROW);
  }

  piecePrice(order: i32): f64 {
    return this.dual(order);
  }

  loadPrice(furnace: i32): f64 {
    return this.dual(this.problem.orderCount + furnace);
  }

  /** Makes a copy of the load a column, if its reduced cost is positive and there is room for it. */
  add(load: Load): bool {
    const problem = this.problem;
    const simplex = this.simplex;
    let reducedCost = load.worth - this.loadPrice(load.furnace);
    let rows = simplex.rowCount + 1;
    for (let item = 0; item < load.size; item++) {
      reducedCost -= load.pieces[item] * this.piecePrice(load.orders[item]);
      rows += i32(this.rowOf[load.orders[item]] == NO_ROW);
    }
    simplex.work += load.size;
    if (reducedCost <= TOLERANCE * simplex.objective) return false;
    if (rows > MOST_ROWS || this.loads.length == MOST_COLUMNS) return false;
    simplex.addEntry(this.needRow(problem.orderCount + load.furnace, problem.loads[load.furnace]), 1);
    for (let item = 0; item < load.size; item++) {
      const order = load.orders[item];
      simplex.addEntry(this.needRow(order, problem.quantity[order]), load.pieces[item]);
    }
    simplex.addColumn(load.worth);
    const copy = new Load();
    copy.furnace = load.furnace;
    copy.copy(problem, load, load.setpoint);
    this.loads.push(copy);
    return true;
  }

  /** Makes one pivot, or returns false at the optimum. Its tolerance is tighter than `add`'s, so no load is added twice. */
  improve(): bool {
    return this.simplex.improve(0.5 * TOLERANCE * this.simplex.objective);
  }

  private dual(subject: i32): f64 {
    return this.rowOf[subject] == NO_ROW ? 0 : this.simplex.duals[this.rowOf[subject]];
  }

  private needRow(subject: i32, limit: i32): i32 {
    if (this.rowOf[subject] == NO_ROW)
      this.rowOf[subject] = this.simplex.addRow(limit + PERTURBATION * randomShare());
    return this.rowOf[subject];
  }
}
