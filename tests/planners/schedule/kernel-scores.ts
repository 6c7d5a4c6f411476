// What the kernel itself takes its schedules to score. The plan's scores are worked out afresh from their tasks.
import { range } from '../../../src/foundry/lists';
import { schedulePlanner } from '../../../src/planners/schedule/planner';

const TICKS_PER_HOUR = 3600;

/** Reads the layout of assembly/core/archive.ts, for a small problem with no settled work. */
export function kernelScores({ numbers: encoded }, { numbers }, { materialCarbon }) {
  const entrySize = 6 + 3 * encoded[2] + 1;
  return range(numbers[0] / entrySize).map((entry) => {
    const from = 1 + entry * entrySize;
    const [ticks, penalty, carbon] = new Float64Array(numbers.slice(from, from + 6).buffer);
    return { makespan: ticks / TICKS_PER_HOUR, penalty, carbon: carbon + materialCarbon };
  });
}

/** Its plans also have the kernel's scores, as `claimed`. */
export const claimingPlanner = {
  ...schedulePlanner,
  encode(problem) {
    const encoding = schedulePlanner.encode(problem);
    const decode = (finding) => {
      const plan = encoding.decode(finding);
      return { ...plan, claimed: encoding.numbers ? kernelScores(encoding, finding, plan) : [] };
    };
    return { ...encoding, decode };
  },
};
