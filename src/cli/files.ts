import { readFile } from 'node:fs/promises';
import { t } from '../foundry/messages';
import { isRefusal, Refusal } from '../foundry/refusal';

/** Hands the file's bytes to `read`, and puts the path before any refusal. */
export async function fromFile<Result>(
  path: string,
  read: (bytes: Buffer) => Result | Promise<Result>,
): Promise<Result> {
  try {
    const bytes = await readFile(path).catch((cause: NodeJS.ErrnoException) => {
      throw new Refusal(t.cli.unreadable(cause.code ?? cause.message));
    });
    return await read(bytes);
  } catch (error) {
    throw isRefusal(error) ? new Refusal(`${path}: ${error.message}`, { cause: error }) : error;
  }
}

/** JSON is UTF-8, but Windows PowerShell redirects output as UTF-16. */
export function jsonText(bytes: Buffer): string {
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
}
