/** Hypervolume contributions in three scores, all minimised, by a sweep along the third. */
export class Hypervolume {
  /** The reference point, up to which volume counts. */
  readonly corner: StaticArray<f64> = new StaticArray<f64>(3);
  /** The staircase that other points dominate in the first two scores: firsts rise and seconds fall. */
  private readonly firsts: StaticArray<f64>;
  private readonly seconds: StaticArray<f64>;
  private stairs: i32 = 0;

  constructor(mostPoints: i32) {
    this.firsts = new StaticArray<f64>(mostPoints + 2);
    this.seconds = new StaticArray<f64>(mostPoints + 2);
  }

  /**
   * The volume that only this point dominates. The points come by rising third score, and none dominates
   * another.
   */
  contribution(scores: StaticArray<f64>, count: i32, point: i32): f64 {
    const first = scores[3 * point];
    const second = scores[3 * point + 1];
    let level = scores[3 * point + 2];
    let volume = 0.0;
    this.firsts[0] = first;
    this.seconds[0] = this.corner[1];
    this.firsts[1] = this.corner[0];
    this.seconds[1] = second;
    this.stairs = 2;
    for (let other = 0; other < count; other++) {
      if (other == point) continue;
      const otherFirst = scores[3 * other] > first ? scores[3 * other] : first;
      const otherSecond = scores[3 * other + 1] > second ? scores[3 * other + 1] : second;
      if (otherFirst >= this.firsts[this.stairs - 1] || otherSecond >= this.seconds[0]) continue;
      if (scores[3 * other + 2] > level) {
        volume += this.area(second) * (scores[3 * other + 2] - level);
        level = scores[3 * other + 2];
      }
      this.cut(otherFirst, otherSecond);
      if (this.stairs == 1) return volume;
    }
    return volume + this.area(second) * (this.corner[2] - level);
  }

  private area(floor: f64): f64 {
    let area = 0.0;
    for (let stair = 1; stair < this.stairs; stair++)
      area += (this.firsts[stair] - this.firsts[stair - 1]) * (this.seconds[stair - 1] - floor);
    return area;
  }

  private cut(first: f64, second: f64): void {
    const firsts = this.firsts;
    const seconds = this.seconds;
    let from = 0;
    while (firsts[from] < first) from++;
    if ((from > 0 && seconds[from - 1] <= second) || (firsts[from] == first && seconds[from] <= second))
      return;
    let to = from;
    while (to < this.stairs && seconds[to] >= second) to++;
    if (to == from) for (let stair = this.stairs; stair > from; stair--) this.moveStair(stair - 1, stair);
    else for (let stair = to; stair < this.stairs; stair++) this.moveStair(stair, stair - to + from + 1);
    firsts[from] = first;
    seconds[from] = second;
    this.stairs += 1 - (to - from);
  }

  private moveStair(stair: i32, to: i32): void {
    this.firsts[to] = this.firsts[stair];
    this.seconds[to] = this.seconds[stair];
  }
}
