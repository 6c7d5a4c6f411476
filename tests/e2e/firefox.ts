// One Firefox tab, driven by Marionette: Firefox's own protocol, and the only one that can take ESR 140 offline.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { findFirefox, NO_FIREFOX } from '../../tools/browser.js';

/** This computer, under a name for which Firefox makes none of its exceptions for `localhost`. */
export const HOST_NAME = 'pourplan.test';

const PREFERENCES = {
  'marionette.port': 0,
  'intl.accept_languages': 'en-GB',
  'network.dns.localDomains': HOST_NAME,
  'network.proxy.type': 0,
  // These two stand in for a certificate.
  'dom.securecontext.allowlist': HOST_NAME,
  'dom.serviceWorkers.testing.enabled': true,
};

/** A message is its length in bytes, a colon and JSON. An answer is `[1, id, error, result]`. */
function marionette(socket) {
  const waiting = [];
  let unread = Buffer.alloc(0);
  socket.on('error', (error) => waiting.forEach(({ reject }) => reject(error)));
  socket.on('data', (data) => {
    unread = Buffer.concat([unread, data]);
    for (let colon; (colon = unread.indexOf(':')) > 0;) {
      const end = colon + 1 + Number(unread.subarray(0, colon));
      if (unread.length < end) return;
      const { 1: id, 2: error, 3: result } = JSON.parse(unread.subarray(colon + 1, end));
      unread = unread.subarray(end);
      if (error) waiting[id].reject(new Error(`Firefox: ${error.error}: ${error.message}`));
      else waiting[id]?.resolve(result?.value);
    }
  });
  return (command, parameters = {}) =>
    new Promise((resolve, reject) => {
      const message = JSON.stringify([0, waiting.push({ resolve, reject }) - 1, command, parameters]);
      socket.write(`${Buffer.byteLength(message)}:${message}`);
    });
}

/** Gives `goto`, `reload` and `evaluate` as a Playwright page has them, and `goOffline`. The tab closes with the test. */
export async function openFirefox() {
  const path = findFirefox();
  if (!path) throw new Error(NO_FIREFOX);
  const profile = mkdtempSync(join(tmpdir(), 'pourplan-firefox-'));
  onTestFinished(() => rmSync(profile, { recursive: true, maxRetries: 5 }));
  writeFileSync(
    join(profile, 'user.js'),
    Object.entries(PREFERENCES)
      .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
      .join(''),
  );
  const flags = ['--headless', '--no-remote', '--marionette', '--remote-allow-system-access'];
  const browser = spawn(path, [...flags, '--profile', profile], { stdio: 'ignore' });
  const exited = once(browser, 'exit');
  onTestFinished(async () => {
    browser.kill();
    await exited;
  });

  const port = () => Number(readFileSync(join(profile, 'MarionetteActivePort'), 'utf8'));
  await expect.poll(port, { timeout: 60_000 }).toBeGreaterThan(0);
  const socket = connect(port(), '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  const send = marionette(socket);
  await send('WebDriver:NewSession');
  const evaluate = (work, argument = null) =>
    send('WebDriver:ExecuteScript', { script: `return (${work})(arguments[0])`, args: [argument] });
  return {
    goto: (url) => send('WebDriver:Navigate', { url }),
    // Marionette's own refresh is a forced one, which passes the service worker by.
    async reload() {
      const url = await send('WebDriver:GetCurrentURL');
      for (const each of ['about:blank', url]) await send('WebDriver:Navigate', { url: each });
    },
    evaluate,
    /** As File → Work Offline does. */
    async goOffline() {
      await send('Marionette:SetContext', { value: 'chrome' });
      await evaluate('() => { Services.io.offline = true; }');
      await send('Marionette:SetContext', { value: 'content' });
    },
  };
}
