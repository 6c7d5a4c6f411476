import { readdir, readFile } from 'node:fs/promises';
import type { Highs } from 'highs';
import { startHighs } from '../engine/highs';
import { builtPath } from './platform';

/** The package holds HiGHS once, among the app's files. */
export async function loadHighs(): Promise<Highs> {
  const name = (await readdir(builtPath('../app/assets'))).find((file) => /^highs-.*\.wasm$/.test(file));
  return startHighs(await WebAssembly.compile(await readFile(builtPath(`../app/assets/${name}`))));
}
