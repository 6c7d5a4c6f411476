/** What a tick of makespan, a unit of penalty and a kilogram of carbon cost in one run of the search. */
export class Weighting {
  makespan: f64 = 0;
  penalty: f64 = 0;
  carbon: f64 = 0;

  cost(makespan: f64, penalty: f64, carbon: f64): f64 {
    return this.makespan * makespan + this.penalty * penalty + this.carbon * carbon;
  }
}
