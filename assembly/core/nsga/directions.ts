/** Das and Dennis's reference points: the finest even grid on the unit simplex that has at most `most` of them. */
export class Directions {
  readonly count: i32;
  /** `objectiveCount` numbers for each point; they sum to 1. */
  readonly points: StaticArray<f64>;
  private readonly squaredLengths: StaticArray<f64>;

  /** There is at least one point for each objective, whatever `most` is. */
  constructor(
    private readonly objectiveCount: i32,
    most: i32,
  ) {
    let divisions = 1;
    while (objectiveCount > 1 && gridSize(objectiveCount, divisions + 1) <= most) divisions++;
    const count = gridSize(objectiveCount, divisions);
    const points = new StaticArray<f64>(count * objectiveCount);
    const squaredLengths = new StaticArray<f64>(count);
    const parts = new StaticArray<i32>(objectiveCount);
    parts[0] = divisions;
    for (let point = 0; point < count; point++) {
      if (point > 0) advance(parts);
      for (let objective = 0; objective < objectiveCount; objective++) {
        const share = f64(parts[objective]) / divisions;
        points[point * objectiveCount + objective] = share;
        squaredLengths[point] += share * share;
      }
    }
    this.count = count;
    this.points = points;
    this.squaredLengths = squaredLengths;
  }

  /** The square of the distance from `position` to the line through the origin and a reference point. */
  squaredDistance(direction: i32, position: StaticArray<f64>): f64 {
    let along = 0.0;
    let squaredLength = 0.0;
    for (let objective = 0; objective < this.objectiveCount; objective++) {
      along += position[objective] * this.points[direction * this.objectiveCount + objective];
      squaredLength += position[objective] * position[objective];
    }
    return squaredLength - (along * along) / this.squaredLengths[direction];
  }
}

function gridSize(objectiveCount: i32, divisions: i32): i32 {
  let size = 1;
  for (let factor = 1; factor < objectiveCount; factor++) size = (size * (divisions + factor)) / factor;
  return size;
}

/** The next way to split the same sum. The last has all of it in the last part. */
function advance(parts: StaticArray<i32>): void {
  let first = 0;
  while (parts[first] == 0) first++;
  const rest = parts[first] - 1;
  parts[first] = 0;
  parts[first + 1]++;
  parts[0] = rest;
}
