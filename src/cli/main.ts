#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { Pool } from '../engine/pool';
import { meltPlanner } from '../planners/melt/planner';
import { nodePlatform } from './platform';

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { ms: text, iterations: text, seed: text, method: text, workers: text },
});
const whole = (flag?: string): number | undefined => (flag === undefined ? undefined : Number(flag));
const pool = new Pool(nodePlatform, whole(values.workers) ?? availableParallelism());
pool.warmUp('melt');
const problem = meltPlanner.parse(JSON.parse(readFileSync(positionals[1]!, 'utf8')));
const search = {
  method: values.method ?? 'auto',
  seed: whole(values.seed) ?? 1,
  ms: whole(values.ms),
  iterations: whole(values.iterations),
};
console.log(JSON.stringify(await pool.solve(meltPlanner, problem, search)));
pool.close();
