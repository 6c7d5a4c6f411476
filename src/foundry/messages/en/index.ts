export { engine } from './engine';
export { fields } from './fields';
export { meltRules } from './melt-rules';
export { schema } from './schema';
export { sheets } from './sheets';
