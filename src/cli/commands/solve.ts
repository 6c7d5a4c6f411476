import { parseJson } from '../../foundry/json';
import * as s from '../../foundry/schema';
import { PLANNERS } from '../../planners';
import type { Planner } from '../../planners/planner';
import { Arguments } from '../arguments';
import { fromFile, jsonText } from '../files';
import { printResult, saySome } from '../output';
import { PLANNER_COMMANDS } from '../planners';
import { SEARCH_FLAGS, withEngine } from '../search';

export async function run(words: string[]): Promise<void> {
  const given = new Arguments(words, SEARCH_FLAGS, 1);
  const json = await fromFile(given.file, (bytes) => parseJson(jsonText(bytes)));
  const planner = plannerOf(json);
  await withEngine(planner, given, async ({ solve, settings, control }) => {
    const problem = planner.parse(json);
    const plan = await solve(planner, problem, { ...settings, ...control });
    printResult(plan as object);
    saySome(PLANNER_COMMANDS.find((command) => command.planner === planner)?.remarks(problem, plan) ?? []);
  });
}

function plannerOf(json: unknown): Planner<unknown, unknown> {
  const { planner } = s.parse(s.fields({ planner: s.oneOf(PLANNERS.map(({ name }) => name)) }), json);
  return PLANNERS.find(({ name }) => name === planner)!;
}
