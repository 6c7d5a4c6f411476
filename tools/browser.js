// Finds Chromium, WebKit and Firefox for the browser tests. Run as a script, it installs whichever is missing.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium, firefox, webkit } from 'playwright-core';

export const NO_WEBKIT =
  'The WebKit test needs WebKit. On Debian or Ubuntu, run `sudo apt-get install webkit2gtk-driver xvfb`; ' +
  'elsewhere, `npx playwright-core install --with-deps webkit`. To test without it, set SKIP_WEBKIT=1.';

export const NO_FIREFOX =
  'The Firefox test needs Firefox. On Debian, run `sudo apt-get install firefox-esr`; ' +
  'elsewhere, install it from mozilla.org. To test without it, set SKIP_FIREFOX=1.';

export const skipsWebKit = process.env.SKIP_WEBKIT === '1';
export const skipsFirefox = process.env.SKIP_FIREFOX === '1';

/** @type {(...names: string[]) => string[]} */
const onPath = (...names) =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)));

/** @returns {string | undefined} */
function findChromium() {
  const { CHROME_PATH, PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (CHROME_PATH && !existsSync(CHROME_PATH))
    throw new Error(`CHROME_PATH names ${CHROME_PATH}, which does not exist.`);
  return [
    CHROME_PATH,
    // Without a window to draw, it needs less than half the processor time.
    ...onPath('chromium-headless-shell'),
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].map(
      (folder) => folder && join(folder, 'Google/Chrome/Application/chrome.exe'),
    ),
    chromium.executablePath(),
  ].find((path) => path && existsSync(path));
}

export function launchChromium() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('No Chrome or Chromium found. `npm test` installs one.');
  return chromium.launch({ executablePath });
}

/** @returns {'gtk' | 'playwright' | undefined} */
export function findWebKit() {
  if (['WebKitWebDriver', 'Xvfb'].every((name) => onPath(name).some(existsSync))) return 'gtk';
  return existsSync(webkit.executablePath()) ? 'playwright' : undefined;
}

/** @returns {string | undefined} */
export function findFirefox() {
  const { PROGRAMFILES } = process.env;
  return [
    ...onPath('firefox-esr', 'firefox'),
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    PROGRAMFILES && join(PROGRAMFILES, 'Mozilla Firefox/firefox.exe'),
    firefox.executablePath(),
  ].find((path) => path && existsSync(path));
}

const BROWSERS = [
  {
    isMissing: () => !findChromium(),
    // The font stands in for characters that the app's own lacks.
    debian: 'chromium-headless-shell fonts-liberation',
    playwright: 'chromium',
    remedy: 'The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to it.',
  },
  {
    isMissing: () => !skipsWebKit && !findWebKit(),
    debian: 'webkit2gtk-driver xvfb',
    playwright: 'webkit',
    remedy: NO_WEBKIT,
  },
  {
    isMissing: () => !skipsFirefox && !findFirefox(),
    debian: 'firefox-esr',
    playwright: 'firefox',
    remedy: NO_FIREFOX,
  },
];
const missing = () => BROWSERS.filter(({ isMissing }) => isMissing());

/** @type {(command: string, source: 'debian' | 'playwright') => void} */
function installMissing(command, source) {
  const names = missing().map((browser) => browser[source]);
  if (names.length === 0) return;
  const line = [command, ...names].join(' ');
  console.log(`A browser for the tests is missing. Running: ${line}`);
  spawnSync(line, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // Debian containers often reach their package mirror and nothing else.
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    installMissing('apt-get update -qq && apt-get install -y -qq --no-install-recommends', 'debian');
  installMissing('npx playwright-core install', 'playwright');
  for (const { remedy } of missing()) {
    console.error(remedy);
    process.exitCode = 1;
  }
}
