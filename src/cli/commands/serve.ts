import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { cli } from '../../messages/en/cli';
import { Refusal } from '../../foundry/refusal';
import { Arguments } from '../arguments';
import { guarded } from '../guarded';
import { say } from '../output';
import { builtPath } from '../platform';
import { POLICY_HEADER } from '../policy';

/** Browsers keep saved work by address, so a taken port is refused rather than swapped for a free one. */
const USUAL_PORT = 4747;

export async function run(words: string[]): Promise<void> {
  const port = new Arguments(words, { port: 'value' }, 0).whole('port', 0, 65535) ?? USUAL_PORT;
  if (!existsSync(builtPath('../app/index.html'))) throw new Refusal(cli.notBuilt);
  // `dev` looks each file up when it is asked for, so a new build needs no restart.
  const files = sirv(fileURLToPath(builtPath('../app')), {
    dev: true,
    etag: true,
    setHeaders: (response) => response.setHeader(...POLICY_HEADER),
  });
  const server = createServer(guarded(files));
  await once(server.listen(port, '127.0.0.1'), 'listening').catch(
    ({ code, message }: NodeJS.ErrnoException) => {
      throw new Refusal(
        code === 'EADDRINUSE' ? cli.portTaken(port) : cli.cannotListen(port, code ?? message),
      );
    },
  );
  say(cli.serving((server.address() as AddressInfo).port));
}
