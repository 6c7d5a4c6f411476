import { anyOf } from '../format';

export const engine = {
  workerLost: 'a worker was lost',
  unknownMethod: (method: string, planner: string, methods: readonly string[]): string =>
    `The ${planner} planner has no method "${method}". Choose ${anyOf(methods)}.`,
  crashed: (cause: string): string =>
    `The search stopped unexpectedly (${cause}). Your orders, shop and last plan are safe. Try planning again.`,
  brokenRule: (violation: string): string =>
    `The search made a plan that breaks a rule, so it is not shown: ${violation} Your orders, shop and last plan are safe. Try another seed or method under Advanced.`,
};
