import type { Highs } from 'highs';

/** The loader documents a `wasmModule` option, but ignores it and fetches the file. It heeds Emscripten's hook. */
export async function startHighs(module: WebAssembly.Module): Promise<Highs> {
  const { default: loadHighs } = await import('highs');
  return new Promise((resolve, reject) => {
    const options = {
      wasmModule: module,
      instantiateWasm: (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
        void WebAssembly.instantiate(module, imports).then(done).catch(reject),
    };
    loadHighs(options).then(resolve, reject);
  });
}
