// Follows one method through one foundry's weeks, with all of its searches in this thread.
import { parentPort, workerData } from 'node:worker_threads';
import { solverOn } from '../../support/solve';
import { weeksOf } from './arrivals';
import { follow } from './follow';
import { METHODS } from './methods';

const { method, demo, linesPerDay, days, seed } = workerData;
parentPort!.postMessage(
  await follow(weeksOf(demo, linesPerDay, days, seed), METHODS[method]!(solverOn('release'))),
);
