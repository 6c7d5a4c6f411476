// npm run bench -- [--quick] [--write] [SECTION…]
// A section is a file NAME.section.ts. --write puts its figures between its marks in docs/maintainers/performance.md.
// npm run bench -- --folder DIR [--seconds 6] [--workers N] [--seed 1] [--format job-shop|flexible]
// solves the job shops in a folder instead.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem } from 'node:os';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { solveFolder } from './folder/solve';
import type { Section } from './section';

const PAGE = 'docs/maintainers/performance.md';
const sections = new Map(
  Object.entries(import.meta.glob<Section>('./**/*.section.ts', { import: 'default' })).map(
    ([path, load]) => [basename(path, '.section.ts'), load],
  ),
);
const valued = { type: 'string' } as const;
const FOLDER_FLAGS = { folder: valued, seconds: valued, workers: valued, seed: valued, format: valued };

function refuse(reason: string): never {
  console.error(reason);
  process.exit(2);
}

function readArguments() {
  const options = { quick: { type: 'boolean' }, write: { type: 'boolean' }, ...FOLDER_FLAGS } as const;
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    refuse(`${error.message}\nThe flags are --${Object.keys(options).join(', --')}.`);
  }
}

const { values, positionals } = readArguments();
const stranger = positionals.find((name) => !sections.has(name));
if (stranger)
  refuse(
    `There is no section "${stranger}". Choose from ${[...sections.keys()].join(', ')}, or give --folder.`,
  );
if (values.quick && values.write)
  refuse('The figures of a quick run mean nothing. Leave out --quick or --write.');
const folderFlag = Object.keys(FOLDER_FLAGS).find((flag) => flag in values);
if (folderFlag && values.folder === undefined) refuse(`--${folderFlag} goes only with --folder.`);
if (folderFlag && (values.quick || values.write || positionals.length > 0))
  refuse('--folder runs no section. Leave out --quick, --write and the names of sections.');

async function show(name: string, markdown: string) {
  console.log(`\n## ${name}\n\n${await format(markdown, { parser: 'markdown' })}`);
  if (!values.write) return;
  const [mark, page] = [`<!-- bench ${name} -->`, readFileSync(PAGE, 'utf8')];
  const from = page.indexOf(mark);
  if (from < 0) throw new Error(`${PAGE} has no mark ${mark}.`);
  const text = `${page.slice(0, from)}${mark}\n\n${markdown}\n\n${page.slice(page.indexOf('<!-- end -->', from))}`;
  writeFileSync(PAGE, await format(text, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
}

function picture(name: string, description: string, svg: string) {
  writeFileSync(`${values.write ? 'docs/maintainers' : 'dist/bench'}/${name}.svg`, svg);
  return `![${description}](${name}.svg)`;
}

await show(
  'machine',
  `${cpus()[0]!.model.trim()}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB; Node ${process.versions.node} on ${process.platform}.`,
);
if (values.folder !== undefined) await solveFolder(values, refuse);
else
  for (const name of positionals.length > 0 ? positionals : sections.keys()) {
    const began = performance.now();
    const measure = await sections.get(name)!();
    await show(name, await measure({ quick: !!values.quick, picture }));
    console.error(`${name} took ${Math.round((performance.now() - began) / 1000)} s.`);
  }
