export { assumptions } from './assumptions';
export { cli } from './cli';
export { engine } from './engine';
export { fields } from './fields';
export { meltRules } from './melt-rules';
export { schema } from './schema';
export { sheets } from './sheets';
export { shopFile } from './shop-file';
