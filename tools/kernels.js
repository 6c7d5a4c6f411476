// Compiles each planner's folder in assembly/ to dist/kernels/NAME.wasm.
//   node tools/kernels.js [--checked] [NAME…]
// --checked builds into dist/kernels/checked/ with bounds checks and assertions, for the tests.
import { existsSync, readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import asc from 'assemblyscript/asc';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { checked: { type: 'boolean' } },
});
const planners = readdirSync('assembly').filter((name) => existsSync(`assembly/${name}/index.ts`));

for (const name of positionals.length ? positionals : planners) {
  const target = values.checked ? 'checked' : 'release';
  const outFile = `dist/kernels/${values.checked ? 'checked/' : ''}${name}.wasm`;
  const { error } = await asc.main(
    [`assembly/${name}/index.ts`, '--target', target, '--outFile', outFile],
    process,
  );
  if (error) process.exit(1);
}
