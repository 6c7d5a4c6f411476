import { randomShare } from './random';

/**
 * The Metropolis criterion of simulated annealing, as a threshold: draws the least value that a move
 * from `value` must reach. Known beforehand, it lets a move give up early.
 */
export function leastAccepted(value: f64, temperature: f64): f64 {
  return value + temperature * Math.log(1 - randomShare());
}
