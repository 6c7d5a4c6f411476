// Compiles each planner's folder in assembly/ to dist/kernels/NAME.wasm, unless its sources are as they were.
//   node tools/kernels.js [--checked] [NAME…]
// --checked builds into dist/kernels/checked/ with bounds checks and assertions, for the tests.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { checked: { type: 'boolean' } },
});
const planners = readdirSync('assembly').filter((name) => existsSync(`assembly/${name}/index.ts`));

/** @param {string} name A kernel imports only from its own folder and from core, and timing from schedule too. */
function fingerprint(name) {
  const sources = ['core', name, ...(name === 'timing' ? ['schedule'] : [])].flatMap((folder) =>
    readdirSync(`assembly/${folder}`, { recursive: true }).map((file) => `assembly/${folder}/${file}`),
  );
  const hash = createHash('sha256');
  for (const file of [
    'asconfig.json',
    'node_modules/assemblyscript/package.json',
    ...sources.filter((file) => file.endsWith('.ts')).sort(),
  ])
    hash.update(readFileSync(file));
  return hash.digest('hex');
}

for (const name of positionals.length ? positionals : planners) {
  const target = values.checked ? 'checked' : 'release';
  const outFile = `dist/kernels/${values.checked ? 'checked/' : ''}${name}.wasm`;
  const [stampFile, stamp] = [`${outFile}.sources`, fingerprint(name)];
  if (existsSync(outFile) && existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) continue;
  const { default: asc } = await import('assemblyscript/asc');
  const { error } = await asc.main(
    [`assembly/${name}/index.ts`, '--target', target, '--outFile', outFile],
    process,
  );
  if (error) process.exit(1);
  writeFileSync(stampFile, stamp);
}
