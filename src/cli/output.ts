import { cli } from '../messages/en/cli';

const MOST_LISTED = 10;

/** Indented for a person at a terminal, and compact for a program. */
export function printResult(result: object): void {
  process.stdout.write(`${JSON.stringify(result, undefined, process.stdout.isTTY ? 2 : undefined)}\n`);
}

/** A message may quote a file, whose control characters must not reach the terminal. */
export function say(message: string): void {
  console.error(message.replaceAll('\u00a0', ' ').replace(/\p{Cc}/gu, '\ufffd'));
}

/** Says the first few of what may be thousands. */
export function saySome(messages: string[]): void {
  for (const message of messages.slice(0, MOST_LISTED)) say(message);
  if (messages.length > MOST_LISTED) say(cli.more(messages.length - MOST_LISTED));
}
