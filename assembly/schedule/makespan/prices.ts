import { Problem } from '../problem';

const MOST_ROUNDS = 400;
/** Even a machine with time to spare holds its job up. */
const LEAST_PRICE = 0.1;
/** How many options all rounds may look at, so that a large shop starts at once. */
const MOST_OPTIONS_SCANNED = 2_000_000;

/**
 * What a tick on each machine is worth when the work is to be spread evenly. The prices are the Lagrangian
 * multipliers of the machines' loads, found by subgradient steps that raise the prices of overloaded
 * machines. Their mean is 1.
 */
export class Prices {
  /** Each option's ticks at its machine's price, as a whole number. */
  readonly costs: StaticArray<f64>;
  /** The cheapest way to do all steps, over the sum of the prices. Some machine works at least this long. */
  leastLoad: f64 = 0;

  constructor(problem: Problem, twins: StaticArray<i32>) {
    const machineCount = problem.machineCount;
    this.costs = new StaticArray<f64>(problem.optionTicks.length);
    const best = new StaticArray<f64>(machineCount);
    const prices = new StaticArray<f64>(machineCount);
    prices.fill(1);
    const loads = new StaticArray<f64>(machineCount);
    const rounds = min(
      MOST_ROUNDS,
      1 + MOST_OPTIONS_SCANNED / (problem.optionMachine.length + machineCount * machineCount),
    );
    for (let round = 0; round < rounds; round++) {
      const meanLoad = loadCheapest(problem, prices, loads) / machineCount;
      if (meanLoad == 0) break;
      if (meanLoad > this.leastLoad) {
        this.leastLoad = meanLoad;
        for (let machine = 0; machine < machineCount; machine++) best[machine] = prices[machine];
      }
      shareAmongTwins(loads, twins);
      const stepSize = 0.5 * Math.pow(0.004, f64(round) / rounds);
      let sum = 0.0;
      for (let machine = 0; machine < machineCount; machine++) {
        prices[machine] *= 1 + stepSize * min(1, loads[machine] / meanLoad - 1);
        sum += prices[machine];
      }
      for (let machine = 0; machine < machineCount; machine++) prices[machine] *= machineCount / sum;
    }
    for (let option = 0; option < this.costs.length; option++) {
      const price = LEAST_PRICE + (1 - LEAST_PRICE) * best[problem.optionMachine[option]];
      this.costs[option] = nearest(price * problem.optionTicks[option]);
    }
  }
}

/** So that twins keep one price. */
function shareAmongTwins(loads: StaticArray<f64>, twins: StaticArray<i32>): void {
  for (let first = 0; first < loads.length; first++) {
    if (twins[first] != first) continue;
    let sum = 0.0;
    let count = 0;
    for (let machine = first; machine < loads.length; machine++)
      if (twins[machine] == first) {
        sum += loads[machine];
        count++;
      }
    for (let machine = first; machine < loads.length; machine++)
      if (twins[machine] == first) loads[machine] = sum / count;
  }
}

/** Gives every step to its cheapest machine, and returns the cost. */
function loadCheapest(problem: Problem, prices: StaticArray<f64>, loads: StaticArray<f64>): f64 {
  loads.fill(0);
  let total = 0.0;
  for (let step = 0; step < problem.stepCount; step++) {
    let cheapest = 0;
    let least = Infinity;
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++) {
      const cost = prices[problem.optionMachine[option]] * problem.optionTicks[option];
      if (cost >= least) continue;
      least = cost;
      cheapest = option;
    }
    loads[problem.optionMachine[cheapest]] += problem.optionTicks[cheapest];
    total += least;
  }
  return total;
}
