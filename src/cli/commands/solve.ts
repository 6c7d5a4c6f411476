import { parseJson } from '../../foundry/json';
import { t } from '../../messages';
import { Refusal } from '../../foundry/refusal';
import * as s from '../../foundry/schema';
import { Arguments } from '../arguments';
import { fromFile, jsonText } from '../files';
import { printResult, saySome } from '../output';
import { PLANNER_COMMANDS } from '../planners';
import { solvedCharge } from '../planners/charge';
import { SEARCH_FLAGS, withEngine } from '../search';

const MOST_MEGABYTES = 100;

function checkProblemSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 1e6) throw new Refusal(t.schema.tooLarge(MOST_MEGABYTES));
}

export async function run(words: string[]): Promise<void> {
  const given = new Arguments(words, SEARCH_FLAGS, 1);
  const json = await fromFile(given.file, checkProblemSize, (bytes) => parseJson(jsonText(bytes)));
  const names = PLANNER_COMMANDS.map(({ planner }) => planner.name);
  const { planner: name } = s.parse(s.fields({ planner: s.oneOf([...names, 'charge']) }), json);
  if (name === 'charge') return printResult(await solvedCharge(json, given));
  const command = PLANNER_COMMANDS[names.indexOf(name)]!;
  const { planner } = command;
  const problem = planner.parse(json);
  await withEngine(planner, given, async ({ solve, settings, control }) => {
    const plan = await solve(planner, problem, { ...settings, ...control });
    printResult(plan as object);
    saySome(command.remarks(problem, plan));
  });
}
