import { compileModule } from '../../support/probe';

/** The kernel knows a method by its place here. */
export const SHOP_RIVALS = ['SPEA2', 'MOEA/D', 'SMS-EMOA'];

export const compileShopRivals = (build: 'release' | 'checked') =>
  compileModule('tests/bench/rivals/shop/index.ts', build);
