import { afterEach, expect, test, vi } from 'vitest';
import { canShare } from '../../src/ui/backup/sharing';

afterEach(() => vi.unstubAllGlobals());

test('sharing is offered up to 50 MiB, in a browser that shares files', () => {
  vi.stubGlobal('navigator', { canShare: () => true });
  expect([52_428_800, 52_428_801].map((size) => canShare({ size }))).toEqual([true, false]);
  vi.stubGlobal('navigator', {});
  expect(canShare({ size: 1 })).toBe(false);
});
