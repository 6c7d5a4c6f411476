import { Crowding } from '../../../assembly/core/nsga/crowding';
import { Directions } from '../../../assembly/core/nsga/directions';
import { Niching } from '../../../assembly/core/nsga/niching';
import { Selection } from '../../../assembly/core/nsga/selection';
import { seedRandom } from '../../../assembly/core/random';

export { randomShare } from '../../../assembly/core/random';

let selection: Selection = new Crowding(1, 1);
let directions = new Directions(1, 1);

export function begin(isNiching: bool, objectiveCount: i32, size: i32, seed: u32): void {
  seedRandom(seed);
  if (isNiching) selection = new Niching(objectiveCount, size);
  else selection = new Crowding(objectiveCount, size);
}

export function setScore(member: i32, objective: i32, score: f64): void {
  selection.fronts.setScore(member, objective, score);
}

export function sort(count: i32): void {
  selection.fronts.sort(count);
}

export function rank(member: i32): i32 {
  return selection.fronts.rank[member];
}

export function survive(count: i32): void {
  selection.survive(count);
}

export function memberAt(place: i32): i32 {
  return selection.memberAt(place);
}

export function parent(): i32 {
  return selection.parent();
}

export function makeDirections(objectiveCount: i32, most: i32): i32 {
  directions = new Directions(objectiveCount, most);
  return directions.count;
}

export function coordinate(index: i32): f64 {
  return directions.points[index];
}
