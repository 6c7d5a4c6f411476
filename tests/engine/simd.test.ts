import { afterEach, expect, test, vi } from 'vitest';
import { computesSimd } from '../../src/engine/simd';

afterEach(() => vi.unstubAllGlobals());

test('a sound engine passes, and one without WebAssembly does not', () => {
  expect(computesSimd()).toBe(true);
  vi.stubGlobal('WebAssembly', undefined);
  expect(computesSimd()).toBe(false);
});

test.each([
  ['f32x4.mul as f32x4.add', 230, 228],
  ['f64x2.pmin as f64x2.pmax', 246, 247],
  ['i16x8.bitmask as i32x4.bitmask', 132, 164],
  ['v128.or as v128.xor', 80, 81],
])('an engine that runs %s fails', (_, right, wrong) => {
  const { Module } = WebAssembly;
  function Miscompiled(bytes) {
    return new Module(bytes.map((byte, at) => (byte === right && bytes[at - 1] === 0xfd ? wrong : byte)));
  }
  vi.stubGlobal('WebAssembly', Object.create(WebAssembly, { Module: { value: Miscompiled } }));
  expect(computesSimd()).toBe(false);
});
