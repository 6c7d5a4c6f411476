import loadHighs from 'highs';
import { chargeDay } from '../../src/planners/charge/day';
import { stockOf } from '../../src/planners/charge/setting';
import { manyMelts, steelShop } from '../planners/charge/support';
import { figure, median, seedsUpTo, table, type Section } from './section';

const STOCKS = {
  'Not counted': {},
  'Shared, and scrap and returns run out': { 'CF8M returns': 30_000, Scrap: 50_000, Nickel: 12_000 },
  'Too little ferromolybdenum': { FeMo: 500 },
};

const section: Section = async (options) => {
  const highs = await loadHighs();
  const rows = Object.entries(STOCKS).map(([name, stock]) => {
    const shop = steelShop(stock);
    let mixes = 0;
    const times = seedsUpTo(5, options).map(() => {
      const began = performance.now();
      mixes = chargeDay(highs, shop, manyMelts(60), stockOf(shop)).filter((heat) => 'mix' in heat).length;
      return performance.now() - began;
    });
    return [name, mixes, figure(median(times), 2)];
  });
  return table(['Stock', 'Heats with a mix', 'ms'], rows);
};
export default section;
