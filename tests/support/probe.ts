import asc from 'assemblyscript/asc';

/** Compiles an AssemblyScript file that is no part of the product, for a target of asconfig.json. */
export async function compileModule(file, build = 'checked') {
  let binary;
  const { error, stderr } = await asc.main([file, '--target', build, '--outFile', 'probe.wasm'], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(stderr.toString());
  return WebAssembly.compile(binary);
}

/** Compiles tests/assembly/probes/NAME.ts, which reaches code that no kernel exports, and gives a maker of fresh instances. */
export async function compileProbe(name, build = 'checked') {
  const module = await compileModule(`tests/assembly/probes/${name}.ts`, build);
  const abort = (_message, _file, line) => {
    throw new Error(`The probe ${name} aborted at line ${line}`);
  };
  return () => new WebAssembly.Instance(module, { env: { abort } }).exports;
}
