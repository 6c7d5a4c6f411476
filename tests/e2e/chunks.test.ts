import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const scripts = readdirSync('dist/app/assets').filter((name) => name.endsWith('.js'));
const read = (name) => readFileSync(`dist/app/assets/${name}`, 'utf8');
const found = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);
const importsOf = (name) => found(read(name), /\b(?:from|import)\s*\(?["'`]\.\/([^"'`]+\.js)/g);
const workers = new Set(
  scripts.flatMap((name) => found(read(name), /new Worker\([^;]{0,40}?([\w.-]+\.js)["'`]/g)),
);

test('no chunk imports an entry, which WebKit would run a second time in a worker', () => {
  const page = found(readFileSync('dist/app/index.html', 'utf8'), /<script[^>]* src="[^"]*\/([^"/]+)"/g);
  const entries = [...page, ...workers];
  // Every script is an entry or is imported, so the patterns above have missed nothing.
  expect([...new Set([...entries, ...scripts.flatMap(importsOf)])].sort()).toEqual(scripts.toSorted());
  expect(scripts.filter((name) => importsOf(name).some((other) => entries.includes(other)))).toEqual([]);
});

test('no worker knows the address of a kernel, which Firefox could not fetch there offline', () => {
  // HiGHS's loader always names its file; the tests of Prove it show that it does not fetch it.
  const binaries = readdirSync('dist/app/assets').filter((name) => /^(?!highs-).*\.wasm$/.test(name));
  const inWorkers = new Set(workers);
  for (const name of inWorkers) for (const other of importsOf(name)) inWorkers.add(other);
  expect(binaries).not.toEqual([]);
  expect([...inWorkers].filter((name) => binaries.some((binary) => read(name).includes(binary)))).toEqual([]);
});
