import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

export const VERSION = '0.9.1';
/** Apart from the project's dependencies, because of its size. */
const FOLDER = `dist/peers/or-tools-wasm-${VERSION}`;
/** Written last, so that a broken download is tried again. */
const ENTRY = resolve(FOLDER, 'cp-sat.mjs');

export async function loadCpSat() {
  if (!existsSync(ENTRY)) {
    console.error(`Installing or-tools-wasm (over 300 MB) in ${FOLDER}.`);
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/package.json`, '{ "private": true }');
    execSync(`npm install --ignore-scripts --no-audit --no-fund or-tools-wasm@${VERSION}`, {
      cwd: FOLDER,
      stdio: ['ignore', process.stderr, process.stderr],
    });
    writeFileSync(ENTRY, "export * from 'or-tools-wasm/cp-sat';");
  }
  return import(/* @vite-ignore */ pathToFileURL(ENTRY).href);
}
