import { Reader } from '../../../assembly/core/reader';
import { Fitness } from '../../../assembly/treat/paper/fitness';
import { Problem } from '../../../assembly/treat/problem';

export { reserve } from '../../../assembly/core/host';

/** The address of the kg, fill, variance, daysTerm and fitness of all pieces of a problem, as one load of its first furnace. */
export function measureAsOneLoad(address: usize): usize {
  const problem = new Problem(new Reader(address));
  const fitness = new Fitness(problem);
  fitness.begin(0);
  for (let order = 0; order < problem.orderCount; order++) fitness.add(order, problem.quantity[order]);
  return changetype<usize>(
    StaticArray.fromArray<f64>([fitness.kg, fitness.fill, fitness.variance, fitness.daysTerm, fitness.value]),
  );
}
