import { Problem } from '../problem';

/** The step must have an option on the machine. */
export function optionOn(problem: Problem, step: i32, machine: i32): i32 {
  let option = problem.firstOption[step];
  while (problem.optionMachine[option] != machine) option++;
  return option;
}

/** Twins do the same steps in the same times. Gives each machine the first of its twins, or itself. */
export function firstTwins(problem: Problem): StaticArray<i32> {
  const classes = new StaticArray<i32>(problem.machineCount);
  const optionMachine = problem.optionMachine;
  const split = new StaticArray<i32>(optionMachine.length);
  // Each step splits the classes so far by its times. A new class is named after its first option.
  for (let step = 0; step < problem.stepCount; step++) {
    const first = problem.firstOption[step];
    const end = problem.firstOption[step + 1];
    for (let option = first; option < end; option++) {
      let like = first;
      while (
        classes[optionMachine[like]] != classes[optionMachine[option]] ||
        problem.optionTicks[like] != problem.optionTicks[option]
      )
        like++;
      split[option] = 1 + like;
    }
    for (let option = first; option < end; option++) classes[optionMachine[option]] = split[option];
  }
  const firsts = new StaticArray<i32>(problem.machineCount);
  for (let machine = 0; machine < problem.machineCount; machine++)
    firsts[machine] = classes.indexOf(classes[machine]);
  return firsts;
}

/** Whether one machine can begin every job, as in a flow shop. */
export function hasOneEntrance(problem: Problem): bool {
  const begun = new StaticArray<i32>(problem.machineCount);
  for (let job = 0; job < problem.jobCount; job++) {
    const step = problem.firstStep[job];
    for (let option = problem.firstOption[step]; option < problem.firstOption[step + 1]; option++)
      begun[problem.optionMachine[option]]++;
  }
  return begun.includes(problem.jobCount);
}
