import { parseArgs } from 'node:util';
import { dayOf, isDay, type Day } from '../foundry/calendar';
import { own } from '../foundry/lists';
import { t } from '../messages';
import { cli } from '../messages/en/cli';
import { Refusal } from '../foundry/refusal';

/** A command's flags, by name. A `value` or a `switch` may be given once, `values` many times. */
export type Flags = Record<string, 'value' | 'values' | 'switch'>;

/** What follows a command's name. Everything here throws a Refusal that names the bad argument. */
export class Arguments {
  private readonly given = new Map<string, string[]>();
  private readonly files: string[] = [];

  constructor(words: string[], flags: Flags, fileCount: 0 | 1) {
    const options = Object.fromEntries(
      Object.entries(flags).map(([name, kind]) => [
        name,
        { type: kind === 'switch' ? 'boolean' : 'string' } as const,
      ]),
    );
    // Not strict, because Node's own errors are not from the catalogue.
    for (const token of parseArgs({ args: words, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.files.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, value } = token;
      const kind = own(flags, name);
      if (!kind) throw new Refusal(cli.unknownFlag(token.rawName, Object.keys(flags)));
      if (kind === 'switch' && value !== undefined) throw new Refusal(cli.takesNoValue(name));
      if (kind !== 'switch' && (!value || value.startsWith('--'))) throw new Refusal(cli.needsValue(name));
      if (kind !== 'values' && this.has(name)) throw new Refusal(cli.givenTwice(name));
      this.given.set(name, [...this.texts(name), value ?? '']);
    }
    if (this.files.length < fileCount) throw new Refusal(cli.missingFile);
    if (this.files.length > fileCount) throw new Refusal(cli.extraArgument(this.files[fileCount]!));
  }

  get file(): string {
    return this.files[0]!;
  }

  has(flag: string): boolean {
    return this.given.has(flag);
  }

  texts(flag: string): string[] {
    return this.given.get(flag) ?? [];
  }

  text(flag: string): string | undefined {
    return this.texts(flag)[0];
  }

  oneOf<Value>(flag: string, options: Record<string, Value>): Value | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (Object.hasOwn(options, text)) return options[text];
    throw new Refusal(cli.wrongValue(flag, text, t.schema.oneOf(Object.keys(options))));
  }

  whole(flag: string, least: number, most: number): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new Refusal(cli.wrongValue(flag, text, t.schema.wholeBetween(least, most)));
  }

  today(): Day {
    const text = this.text('today') ?? dayOf(new Date());
    if (/^[12]/.test(text) && isDay(text)) return text;
    throw new Refusal(cli.wrongValue('today', text, t.schema.day));
  }

  refuseBoth(first: string, second: string): void {
    if (this.has(first) && this.has(second)) throw new Refusal(cli.eitherFlag(first, second));
  }
}
