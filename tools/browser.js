// Finds Chrome or Chromium for the browser tests. Run as a script, it installs one where there is none.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

/** @type {(...names: string[]) => string[]} */
const onPath = (...names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** @returns {string | undefined} */
export function findBrowser() {
  const { CHROME_PATH, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  return [
    CHROME_PATH,
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].map(
      (folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe'),
    ),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

/** @param {string} command */
function run(command) {
  console.log(`No Chrome or Chromium found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // Debian containers often reach their package mirror and nothing else.
  const rootOnDebian = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (!findBrowser() && rootOnDebian) run('apt-get update -qq && apt-get install -y -qq chromium');
  if (!findBrowser()) run('npx playwright-core install chromium');
  if (!findBrowser()) {
    console.error('The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.');
    process.exit(1);
  }
}
