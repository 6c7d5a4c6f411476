import type { RequestListener } from 'node:http';

/** Keeps a malformed request from ending the server. */
export function guarded(listener: RequestListener): RequestListener {
  return (request, response) => {
    // HTTP lets a server ignore a range, and send the whole file.
    if (!isPlainRange(request.headers.range)) delete request.headers.range;
    try {
      listener(request, response);
    } catch {
      if (response.headersSent) response.destroy();
      else response.writeHead(500).end();
    }
  };
}

/** sirv throws on a range that ends before it starts, and misreads `-5`, `0-0` and lists. */
function isPlainRange(range = ''): boolean {
  const [, first, last] = /^bytes=(\d{1,15})-(\d{0,15})$/.exec(range) ?? [];
  return first !== undefined && (last === '' || Number(last) >= Math.max(1, Number(first)));
}
