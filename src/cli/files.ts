import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { cli } from '../messages/en/cli';
import { isRefusal, Refusal } from '../foundry/refusal';

/**
 * Hands the file's bytes to `read`, and puts the path before any refusal.
 * `checkSize` throws a Refusal for a number of bytes that is too large to load.
 */
export async function fromFile<Result>(
  path: string,
  checkSize: (bytes: number) => void,
  read: (bytes: Buffer) => Result | Promise<Result>,
): Promise<Result> {
  try {
    const bytes = await load(path, checkSize).catch((cause: NodeJS.ErrnoException) => {
      throw isRefusal(cause as unknown) ? cause : new Refusal(cli.unreadable(cause.code ?? cause.message));
    });
    return await read(bytes);
  } catch (error) {
    throw isRefusal(error) ? new Refusal(`${path}: ${error.message}`, { cause: error }) : error;
  }
}

async function load(path: string, checkSize: (bytes: number) => void): Promise<Buffer> {
  const { size } = await stat(path);
  checkSize(size);
  // A pipe does not tell its size beforehand.
  const pieces: Buffer[] = [];
  let length = 0;
  for await (const piece of createReadStream(path, { highWaterMark: Math.max(size, 2 ** 16) })) {
    checkSize((length += (piece as Buffer).length));
    pieces.push(piece as Buffer);
  }
  return pieces.length === 1 ? pieces[0]! : Buffer.concat(pieces);
}

/** JSON is UTF-8, but Windows PowerShell redirects output as UTF-16. */
export function jsonText(bytes: Buffer): string {
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8');
}
