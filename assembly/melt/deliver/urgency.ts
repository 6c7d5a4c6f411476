import { filled, Problem } from './problem';

/** What the search knows of each delivery before there is any plan. */
export class Urgency {
  /** Its modified due date: the last day on which it costs no more than it must; `days` if no plan finishes it. */
  readonly targetDay: StaticArray<i32>;
  /** What it costs to miss that day, for each unit of its weight. */
  readonly density: StaticArray<f64>;
  /** The same for each further day. */
  readonly lateDensity: StaticArray<f64>;
  readonly must: StaticArray<i32>;
  /** The mean cost of missing the target day. */
  readonly missCost: f64;
  /** Of a full heat of average work, on the day when it counts most. */
  readonly heatWorth: f64;

  constructor(problem: Problem, earliest: StaticArray<i32>) {
    const targetDay = filled(problem.deliveries, 0);
    const density = new StaticArray<f64>(problem.deliveries);
    const lateDensity = new StaticArray<f64>(problem.deliveries);
    const must = filled(problem.deliveries, 0);
    let missCosts: f64 = 0;
    let allWeight: f64 = 0;
    let allWorth: f64 = 0;
    for (let delivery = 0; delivery < problem.deliveries; delivery++) {
      let weight: f64 = 0;
      for (let order = problem.orderStart[delivery]; order < problem.orderStart[delivery + 1]; order++) {
        must[delivery] |= problem.must[order];
        if (problem.fromDay[order] == problem.days) continue;
        weight += f64(problem.weight[order]) * problem.quantity[order];
        allWorth += problem.worth[order] * problem.quantity[order];
      }
      const day = max(earliest[delivery], problem.dueDay[delivery]);
      const missed = problem.lateness(delivery, min(problem.days, day + 1));
      const missCost = missed - problem.lateness(delivery, day);
      targetDay[delivery] = day;
      density[delivery] = missCost / max(1, weight);
      const furtherCost = problem.lateness(delivery, problem.days) - missed;
      lateDensity[delivery] = furtherCost / max(1, problem.days - day - 1) / max(1, weight);
      missCosts += missCost;
      allWeight += weight;
    }
    let largest = 0;
    for (let pair = 0; pair < problem.capacities.length; pair++)
      largest = max(largest, problem.capacities[pair]);
    let dayWorth: f64 = 0;
    for (let day = 0; day < problem.days; day++) dayWorth = max(dayWorth, problem.dayWorth[day]);
    this.targetDay = targetDay;
    this.density = density;
    this.lateDensity = lateDensity;
    this.must = must;
    this.missCost = missCosts / problem.deliveries;
    this.heatWorth = (dayWorth * allWorth * min(f64(largest), allWeight)) / max(1, allWeight);
  }
}
