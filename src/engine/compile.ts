// All WASM is compiled on the page and handed to the workers. Offline, Firefox fails a worker's
// `fetch` before the service worker sees it, on any host but localhost.

/** Not `compileStreaming`, which needs the host to send the right media type. */
export async function compileWasm(url: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch(url)).arrayBuffer());
}
