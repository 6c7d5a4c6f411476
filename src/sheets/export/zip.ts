// Stands in for write-excel-file's own zipping; see `vite.config.ts`. That starts a `blob:` worker
// for each part over 160 kB, which the content security policy blocks, and then waits for ever.
import { zipSync, type Zippable } from 'fflate';

export default async function zip(parts: Zippable): Promise<ArrayBuffer> {
  return zipSync(parts).buffer as ArrayBuffer;
}
