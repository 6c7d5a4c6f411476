export { engine } from './engine';
export { meltRules } from './melt-rules';
export { schema } from './schema';
