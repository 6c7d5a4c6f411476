import asc from 'assemblyscript/asc';

/** Compiles tests/assembly/probes/NAME.ts, which reaches code that no kernel exports, and gives a maker of fresh instances. */
export async function compileProbe(name, build = 'checked') {
  let binary;
  const { error, stderr } = await asc.main(
    [`tests/assembly/probes/${name}.ts`, '--target', build, '--outFile', 'probe.wasm'],
    { writeFile: (_, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString());
  const module = await WebAssembly.compile(binary);
  const abort = (_message, _file, line) => {
    throw new Error(`The probe ${name} aborted at line ${line}`);
  };
  return () => new WebAssembly.Instance(module, { env: { abort } }).exports;
}
