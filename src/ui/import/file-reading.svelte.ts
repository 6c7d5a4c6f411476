import { wrap } from 'comlink';
import { deathOf } from '../../engine/death';
import { currentLocale } from '../../messages';
import { withAnswer } from '../../sheets/mapping';
import type { Fix, Mapping, Reading } from '../../sheets/reading';
import type { Reader } from '../../sheets/worker';
import { messageOf } from '../shell/toasts.svelte';
import { today } from '../shell/today.svelte';
import { workspace } from '../shell/workspace.svelte';
import { startReader } from './reader';

/** One file on its way in: what the user has said about it, and what it then reads as. */
export class FileReading {
  reading = $state.raw<Reading>();
  error = $state<string>();
  busy = $state(true);
  mapping = $state.raw<Mapping>({});
  fixes = $state.raw<Fix[]>([]);
  /** The mapping began as the one of an earlier file with these headings. */
  recalled = $state(false);

  private readonly worker = startReader();
  private readonly reader = wrap<Reader>(this.worker);
  private readonly died = deathOf(this.worker);
  private headerRow?: number;
  /** Of the file as it reads unaided, which is how the next one will first be seen. */
  private signature?: string;
  private reads = 0;

  constructor(file: File) {
    void this.reader.open(file, currentLocale());
    void this.read();
  }

  choose(answer: Mapping): void {
    // Places and rows of one sheet mean nothing on another.
    if (answer.sheet !== undefined) this.forgetPlaces();
    this.mapping = withAnswer(this.mapping, answer);
    void this.read();
  }

  chooseHeaderRow(row: number): void {
    this.headerRow = row;
    void this.read();
  }

  fix(fix: Fix): void {
    this.fixes = [...this.fixes.filter(({ row, index }) => row !== fix.row || index !== fix.index), fix];
    void this.read();
  }

  startAfresh(): void {
    this.forgetPlaces();
    this.mapping = {};
    this.recalled = false;
    void this.read();
  }

  /** Call when the orders are taken: the mapping has then proved right. */
  remember(): void {
    workspace.keepMapping(this.signature!, this.mapping);
  }

  close(): void {
    this.worker.terminate();
  }

  private forgetPlaces(): void {
    this.mapping = { ...this.mapping, columns: undefined };
    this.fixes = [];
    this.headerRow = undefined;
  }

  private async read(): Promise<void> {
    const turn = ++this.reads;
    this.busy = true;
    try {
      const { mapping, fixes, headerRow } = this;
      const reading = await Promise.race([
        this.reader.read({ ...mapping, fixes, headerRow, today: today() }),
        this.died,
      ]);
      if (this.signature === undefined && (await this.recall(reading))) return await this.read();
      if (turn === this.reads) [this.reading, this.error] = [reading, undefined];
    } catch (error) {
      if (turn === this.reads) this.error = messageOf(error);
    } finally {
      if (turn === this.reads) this.busy = false;
    }
  }

  private async recall({ signature, encoding }: Reading): Promise<boolean> {
    this.signature = signature;
    const mapping = await workspace.mappingFor(signature);
    if (!mapping || Object.keys(mapping).length === 0) return false;
    // A file that is plainly Unicode is not bent to the code page of an earlier one.
    this.mapping = encoding?.startsWith('utf') ? { ...mapping, encoding: undefined } : mapping;
    return (this.recalled = true);
  }
}
