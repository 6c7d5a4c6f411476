import { execFile } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

const ASC = 'node_modules/assemblyscript/bin/asc.js';

/**
 * Compiles an AssemblyScript file that is no part of the product, for a target of asconfig.json.
 * The compiler gets a process of its own, because loading it changes `Array.prototype.sort`.
 */
export async function compileModule(file, build = 'checked') {
  const folder = await mkdtemp(join(tmpdir(), 'pourplan-'));
  const outFile = join(folder, 'probe.wasm');
  try {
    await promisify(execFile)(process.execPath, [ASC, file, '--target', build, '--outFile', outFile]);
    return await WebAssembly.compile(await readFile(outFile));
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Compiles tests/assembly/probes/NAME.ts, which reaches code that no kernel exports, and gives a maker of fresh instances. */
export async function compileProbe(name, build = 'checked') {
  const module = await compileModule(`tests/assembly/probes/${name}.ts`, build);
  const abort = (_message, _file, line) => {
    throw new Error(`The probe ${name} aborted at line ${line}`);
  };
  return () => new WebAssembly.Instance(module, { env: { abort } }).exports;
}
