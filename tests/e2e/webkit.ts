// One WebKit tab: the system's WebKitGTK, which speaks only WebDriver, or else Playwright's build.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { webkit } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { findWebKit, NO_WEBKIT } from '../../tools/browser.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function openGtk() {
  const home = mkdtempSync(join(tmpdir(), 'pourplan-webkit-'));
  onTestFinished(() => rmSync(home, { recursive: true, maxRetries: 5 }));

  const screen = spawn('Xvfb', ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x1280x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void screen.kill());
  const [display] = await once(screen.stdout, 'data');

  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`], {
    stdio: 'ignore',
    env: {
      ...process.env,
      DISPLAY: `:${parseInt(display)}`,
      GDK_BACKEND: 'x11',
      LANGUAGE: 'en_GB',
      XDG_CACHE_HOME: home,
      XDG_DATA_HOME: home,
      // With no graphics card, compositing is emulated and slow.
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    },
  });
  onTestFinished(() => void driver.kill());

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
    return value;
  }
  await expect.poll(() => send('GET', '/status')).toMatchObject({ ready: true });
  const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`;
  onTestFinished(() => send('DELETE', session));
  await send('POST', `${session}/window/rect`, { width: 1024, height: 800 });
  return {
    goto: (url) => send('POST', `${session}/url`, { url }),
    reload: () => send('POST', `${session}/refresh`, {}),
    evaluate: (work, argument = null) =>
      send('POST', `${session}/execute/sync`, { script: `return (${work})(arguments[0])`, args: [argument] }),
  };
}

async function openPlaywright() {
  const browser = await webkit.launch();
  onTestFinished(() => browser.close());
  return browser.newPage({ viewport: { width: 1024, height: 768 }, locale: 'en-GB' });
}

/** Gives `goto`, `reload` and `evaluate` as a Playwright page has them. The tab closes with the test. */
export function openWebKit() {
  const kind = findWebKit();
  if (!kind) throw new Error(NO_WEBKIT);
  return kind === 'gtk' ? openGtk() : openPlaywright();
}
