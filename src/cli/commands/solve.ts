import { parseJson } from '../../foundry/json';
import * as s from '../../foundry/schema';
import { Arguments } from '../arguments';
import { fromFile, jsonText } from '../files';
import { printResult, saySome } from '../output';
import { PLANNER_COMMANDS } from '../planners';
import { SEARCH_FLAGS, withEngine } from '../search';

export async function run(words: string[]): Promise<void> {
  const given = new Arguments(words, SEARCH_FLAGS, 1);
  const json = await fromFile(given.file, (bytes) => parseJson(jsonText(bytes)));
  const names = PLANNER_COMMANDS.map(({ planner }) => planner.name);
  const { planner: name } = s.parse(s.fields({ planner: s.oneOf(names) }), json);
  const command = PLANNER_COMMANDS[names.indexOf(name)]!;
  const { planner } = command;
  await withEngine(planner, given, async ({ solve, settings, control }) => {
    const problem = planner.parse(json);
    const plan = await solve(planner, problem, { ...settings, ...control });
    printResult(plan as object);
    saySome(command.remarks(problem, plan));
  });
}
