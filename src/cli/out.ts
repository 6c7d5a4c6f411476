// `--out`: the plan as a spreadsheet.
import { constants, type Stats } from 'node:fs';
import { access, stat, writeFile } from 'node:fs/promises';
import { dirname, extname, sep } from 'node:path';
import { cli } from '../messages/en/cli';
import { Refusal } from '../foundry/refusal';
import type { Tables } from '../sheets/export/table';
import { FORMATS, writeTables } from '../sheets/export/write';
import { say } from './output';

/** Refuses now what would fail after the search, and touches nothing until the writer is called. */
export async function writerTo(path: string, inputs: string[]): Promise<(tables: Tables) => Promise<void>> {
  const format = FORMATS.find((name) => extname(path).toLowerCase() === `.${name}`);
  if (!format) throw new Refusal(cli.wrongValue('out', path, cli.endingIn(FORMATS)));
  const refuse = (cause: NodeJS.ErrnoException): never => {
    throw new Refusal(cli.unwritable(path, cause.code ?? cause.message), { cause });
  };

  const existing = await stat(path).catch((cause: NodeJS.ErrnoException) =>
    cause.code === 'ENOENT' ? undefined : refuse(cause),
  );
  if (existing?.isDirectory() || path.endsWith(sep)) throw new Refusal(cli.unwritable(path, 'EISDIR'));
  for (const input of inputs)
    if (existing && (await isSameFile(input, existing))) throw new Refusal(cli.outIsInput(path));
  await access(existing ? path : dirname(path), constants.W_OK).catch(refuse);

  return async (tables) => {
    const file = await writeTables(tables, format);
    await writeFile(path, new Uint8Array(await file.arrayBuffer())).catch(refuse);
    say(cli.wrote(path));
  };
}

/** Paths would not tell: links and letter case give one file many. */
async function isSameFile(path: string, other: Stats): Promise<boolean> {
  const file = await stat(path).catch(() => undefined);
  return file?.dev === other.dev && file.ino === other.ino;
}
