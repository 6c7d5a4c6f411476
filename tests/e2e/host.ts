// A static host that serves the built app under a sub-path with the policy that we ship and recommend.
// It lets the browser cache nothing, so that only the service worker can pass a test of offline use.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { POLICY_HEADER } from '../../src/cli/policy';

export const SUB_PATH = '/tools/pourplan/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

export async function serve() {
  let folder = 'dist/app';
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = pathname.slice(SUB_PATH.length) || 'index.html';
    const body =
      pathname.startsWith(SUB_PATH) && (await readFile(`${folder}/${file}`).catch(() => undefined));
    response.setHeader(...POLICY_HEADER);
    if (body)
      response
        .writeHead(200, {
          'content-type': TYPES[extname(file)] ?? 'application/octet-stream',
          'cache-control': 'no-store',
        })
        .end(body);
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const stop = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, stop, publish: (build) => (folder = build) };
}
