// Runs single kernels of the product on the numbers of ../trials.ts. Each run gives a checksum.
import { Knapsack } from '../../../../assembly/core/knapsack';
import { Lots } from '../../../../assembly/core/lots';
import { Fronts } from '../../../../assembly/core/nsga/fronts';
import { Reader } from '../../../../assembly/core/reader';
import { MOST_WEIGHTS, SubsetSum } from '../../../../assembly/core/subset-sum';
import { Decoder } from '../../../../assembly/grind/paper/decoder';
import { Problem } from '../../../../assembly/grind/problem';

export { reserve } from '../../../../assembly/core/host';

const fronts: Fronts[] = [];

export function prepareSorting(address: usize): void {
  const reader = new Reader(address);
  const objectives = reader.whole();
  const size = reader.whole();
  for (let left = reader.whole(); left > 0; left--) {
    const population = new Fronts(objectives, size);
    for (let member = 0; member < size; member++)
      for (let objective = 0; objective < objectives; objective++)
        population.setScore(member, objective, reader.real());
    fronts.push(population);
  }
}

export function runSorting(): f64 {
  let checksum = 0.0;
  for (let index = 0; index < fronts.length; index++) {
    const population = fronts[index];
    population.sort(population.capacity);
    for (let member = 0; member < population.capacity; member++) checksum += member * population.rank[member];
  }
  return checksum;
}

let weights = new StaticArray<i32>(0);
let worths = new StaticArray<f64>(0);
let rooms = new StaticArray<i32>(0);
let knapsack = new Knapsack(new Lots(0));
const subsetSum = new SubsetSum();

export function prepareKnapsack(address: usize): void {
  const reader = new Reader(address);
  rooms = reader.wholes(reader.whole());
  weights = reader.wholes(reader.whole());
  worths = reader.reals(weights.length);
  knapsack = new Knapsack(new Lots(weights.length));
}

export function runKnapsack(): f64 {
  const count = weights.length / rooms.length;
  let checksum = 0.0;
  for (let index = 0; index < rooms.length; index++) {
    knapsack.lots.count = 0;
    for (let item = index * count; item < (index + 1) * count; item++)
      knapsack.lots.addLot(item, 1, weights[item], worths[item]);
    knapsack.solve(rooms[index], 0, 1 << 26);
    checksum += knapsack.worth;
  }
  return checksum;
}

export { prepareKnapsack as prepareSubsetSum };

export function runSubsetSum(): f64 {
  const count = min(MOST_WEIGHTS, weights.length / rooms.length);
  let checksum = 0.0;
  for (let index = 0; index < rooms.length; index++) {
    for (let item = 0; item < count; item++) subsetSum.weights[item] = weights[index * count + item];
    checksum += f64(subsetSum.fill(count, rooms[index]));
  }
  return checksum;
}

let decoder: Decoder | null = null;
const sequences: StaticArray<i32>[] = [];

export function prepareDecoding(address: usize): void {
  const reader = new Reader(address);
  const jobs = reader.whole();
  for (let left = reader.whole(); left > 0; left--) sequences.push(reader.wholes(jobs));
  decoder = new Decoder(new Problem(reader));
}

export function runDecoding(): f64 {
  let checksum = 0.0;
  for (let index = 0; index < sequences.length; index++) checksum += decoder!.fitness(sequences[index]);
  return checksum;
}
