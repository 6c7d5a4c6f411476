import { basename } from 'node:path';
import { suggestedCapacityKg } from '../../foundry/assumptions';
import { withFamiliesFor } from '../../foundry/shop/families';
import { t } from '../../messages';
import { cli } from '../../messages/en/cli';
import { MOST_KG, newLines } from '../../foundry/order';
import { Refusal } from '../../foundry/refusal';
import { defaultSettings } from '../../foundry/scenario';
import { newFurnace, typicalShop, type Shop } from '../../foundry/shop';
import { checkShopFileSize, parseShopFile } from '../../foundry/shop/file';
import { Arguments, type Flags } from '../arguments';
import { BOOK_FLAGS, readBook } from '../book';
import { fromFile, jsonText } from '../files';
import { writerTo } from '../out';
import { printResult, say, saySome } from '../output';
import { PLANNER_COMMANDS } from '../planners';
import { allCommand } from '../planners/all';
import type { PlanCommand } from '../planners/command';
import { SEARCH_FLAGS, withEngine } from '../search';

const COMMANDS: readonly PlanCommand[] = [allCommand, ...PLANNER_COMMANDS];
const PLAN_FLAGS: Flags = { shop: 'value', furnace: 'values', out: 'value' };

export async function run([name, ...words]: string[]): Promise<void> {
  const command = COMMANDS.find(({ planner }) => planner.name === name);
  if (!command)
    throw new Refusal(
      cli.unknownPlanner(
        name,
        COMMANDS.map(({ planner }) => planner.name),
      ),
    );
  const given = new Arguments(words, { ...BOOK_FLAGS, ...PLAN_FLAGS, ...command.flags, ...SEARCH_FLAGS }, 1);
  const out = given.text('out');
  const write = out ? await writerTo(out, [given.file, ...given.texts('shop')]) : undefined;

  await withEngine(command.planner, given, async (engine) => {
    const settings = { ...defaultSettings(), ...command.settings(given, engine.settings) };
    const ownShop = await givenShop(given);
    const { orders, problems } = await readBook(given);
    const plain = ownShop ?? shopAround([suggestedCapacityKg(orders)]);
    const shop = command.shop?.(given, plain) ?? plain;
    const alloys = orders.map(({ alloy }) => alloy);
    const scenario = { book: newLines(orders), shop: withFamiliesFor(shop, alloys), settings };

    const assumed = command.assumptions(scenario, !!ownShop);
    if (assumed.length > 0) say(cli.assumed);
    for (const assumption of assumed) say(`- ${assumption}`);

    const { report, result, remarks } = await command.plan(scenario, given.today(), engine);
    printResult({ ...result, assumed, problems });
    saySome(remarks);
    const cautions = problems.length > 0 ? [t.exporting.cautions.badRows, ...assumed] : assumed;
    await write?.(command.tables(report, { name: basename(given.file), cautions }));
  });
}

async function givenShop(given: Arguments): Promise<Shop | undefined> {
  given.refuseBoth('shop', 'furnace');
  const path = given.text('shop');
  if (path) return fromFile(path, checkShopFileSize, (bytes) => parseShopFile(jsonText(bytes)));
  return given.has('furnace') ? shopAround(given.texts('furnace').map(capacityKg)) : undefined;
}

/** Three decimals are refused: 4.000 may well mean four tonnes. */
function capacityKg(text: string): number {
  if (/^\d+(\.\d\d?)?$/.test(text) && Number(text) >= 1 && Number(text) <= MOST_KG) return Number(text);
  throw new Refusal(cli.wrongValue('furnace', text, cli.kilograms(MOST_KG)));
}

function shopAround(capacitiesKg: number[]): Shop {
  return typicalShop(capacitiesKg.map((kg, index) => newFurnace(t.shop.furnaceName(index + 1), kg)));
}
