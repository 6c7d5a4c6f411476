// Safari on iOS 16 accepts SIMD and is reported to compute it wrongly. So a small module runs
// operations that the kernels use, and plain JavaScript says what each must give.

type Lanes = typeof Float32Array | typeof Float64Array | typeof Int32Array | typeof Int16Array;

/** Two vectors, whose lanes are ordinary numbers in every width. */
const OPERANDS = Float32Array.of(1.5, -2.25, 3.1, 40, -0.7, 6.5, 2, -8.125).buffer;
const VECTOR_BYTES = 16;

const leb128 = (value: number): number[] =>
  value < 128 ? [value] : [128 | (value & 127), ...leb128(value >> 7)];
const sized = (bytes: number[]): number[] => [...leb128(bytes.length), ...bytes];
const simd = (opcode: number): number[] => [0xfd, ...leb128(opcode)];
const ZERO = [0x41, 0];
/** `local.get` of the first operand, and of the second. */
const A = [0x20, 0];
const B = [0x20, 1];

interface Check {
  /** Leaves one vector on the stack. */
  code: number[];
  answer: ArrayBuffer;
}

function laneByLane(opcode: number, Type: Lanes, work: (a: number, b: number) => number): Check {
  const lanes = [...new Type(OPERANDS)];
  const seconds = lanes.splice(lanes.length / 2);
  const answer = new Type(lanes.map((lane, at) => work(lane, seconds[at]!))).buffer;
  return { code: [...A, ...B, ...simd(opcode)], answer };
}

/** `i32x4.splat` makes a vector of the mask. */
function bitmask(opcode: number, Type: Lanes): Check {
  const lanes = [...new Type(OPERANDS.slice(0, VECTOR_BYTES))];
  const mask = lanes.reduce((bits, lane, at) => bits | (Number(lane < 0) << at), 0);
  return { code: [...A, ...simd(opcode), ...simd(17)], answer: new Int32Array(4).fill(mask).buffer };
}

/** In this order, an operation that spoils its operands shows in those after it. */
const CHECKS: Check[] = [
  bitmask(132, Int16Array), // i16x8.bitmask
  bitmask(196, Float64Array), // i64x2.bitmask
  laneByLane(235, Float32Array, Math.max), // f32x4.pmax
  laneByLane(246, Float64Array, Math.min), // f64x2.pmin
  laneByLane(228, Float32Array, (a, b) => a + b),
  laneByLane(229, Float32Array, (a, b) => a - b),
  laneByLane(230, Float32Array, (a, b) => a * b),
  laneByLane(240, Float64Array, (a, b) => a + b),
  laneByLane(241, Float64Array, (a, b) => a - b),
  laneByLane(242, Float64Array, (a, b) => a * b),
  laneByLane(184, Int32Array, Math.max),
  laneByLane(177, Int32Array, (a, b) => a - b),
  laneByLane(78, Int32Array, (a, b) => a & b),
  laneByLane(79, Int32Array, (a, b) => a & ~b),
  laneByLane(80, Int32Array, (a, b) => a | b),
];

/** Its function `f` reads the operands from the start of its memory `m`, and writes the results there. */
function probe(): Uint8Array<ArrayBuffer> {
  const load = (local: number): number[] => [...ZERO, ...simd(0), 0, local * VECTOR_BYTES, 0x21, local];
  const stores = CHECKS.flatMap(({ code }, at) => [
    ...ZERO,
    ...code,
    ...simd(11),
    0,
    ...leb128(at * VECTOR_BYTES),
  ]);
  const twoVectorLocals = [1, 2, 0x7b];
  return Uint8Array.from(
    [
      [0, 97, 115, 109, 1, 0, 0, 0],
      [1, ...sized([1, 0x60, 0, 0])], // types
      [3, ...sized([1, 0])], // functions
      [5, ...sized([1, 1, 1, 1])], // memories
      [7, ...sized([2, 1, 102, 0, 0, 1, 109, 2, 0])], // exports
      [10, ...sized([1, ...sized([...twoVectorLocals, ...load(0), ...load(1), ...stores, 0x0b])])], // code
    ].flat(),
  );
}

export function computesSimd(): boolean {
  const bytes = probe();
  // Safari's Lockdown Mode has no WebAssembly at all.
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(bytes)) return false;
  try {
    const { f, m } = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
    const memory = new Uint8Array((m as WebAssembly.Memory).buffer);
    memory.set(new Uint8Array(OPERANDS));
    (f as () => void)();
    return CHECKS.every(({ answer }, at) =>
      new Uint8Array(answer).every((byte, offset) => byte === memory[at * VECTOR_BYTES + offset]),
    );
  } catch (error) {
    // Anything but a trap, such as a host's policy, is no fault of SIMD, and the search will name it.
    return !(error instanceof WebAssembly.RuntimeError);
  }
}

let verdict: boolean | undefined;

export function hasSimd(): boolean {
  return (verdict ??= computesSimd());
}
