import { afterEach, expect, test, vi } from 'vitest';
import { keepAwake } from '../../src/ui/floor/wake-lock';

afterEach(() => vi.unstubAllGlobals());

const settled = () => new Promise((resolve) => setTimeout(resolve));

/** A browser that grants a lock only during a tap. */
function webKit(device = {}) {
  const [locks, results] = [[], []];
  let isTapped = false;
  async function request() {
    if (!isTapped) throw new DOMException('Permission was denied', 'NotAllowedError');
    locks.push({
      released: false,
      release() {
        this.released = true;
      },
    });
    return locks.at(-1);
  }
  vi.stubGlobal('document', new EventTarget());
  vi.stubGlobal('navigator', { wakeLock: { request }, ...device });
  async function tap() {
    await settled();
    isTapped = true;
    document.dispatchEvent(new Event('click'));
    isTapped = false;
    await settled();
  }
  return { locks, results, tap, end: keepAwake((isAwake) => results.push(isAwake)) };
}

test('a tap takes a lock that was refused or lost, and no other', async () => {
  const { locks, results, tap, end } = webKit();
  await tap();
  await tap();
  expect(results).toEqual([false, true]);
  locks[0].release();
  await tap();
  expect(locks.map(({ released }) => released)).toEqual([true, false]);
  end();
  await tap();
  expect(locks.map(({ released }) => released)).toEqual([true, true]);
});

test.each([
  ['17.6', true, false],
  ['18.3.1', true, false],
  ['18.4', true, true],
  ['26.0', true, true],
  ['17.6', false, true],
])('iPadOS %s, installed: %s, stays awake: %s', async (version, standalone, isAwake) => {
  const userAgent = `Mozilla/5.0 (Macintosh) AppleWebKit/605.1.15 Version/${version} Safari/605.1.15`;
  const { results, tap } = webKit({ userAgent, standalone, maxTouchPoints: 5 });
  await tap();
  expect(results).toEqual([false, isAwake]);
});
