#!/usr/bin/env node
import { version } from '../../package.json';
import { own } from '../foundry/lists';
import { cli } from '../messages/en/cli';
import { isRefusal, Refusal } from '../foundry/refusal';
import { say } from './output';

/** Each is loaded only when it runs, so that a search does not wait for the spreadsheet code. */
const COMMANDS: Record<string, () => Promise<{ run(words: string[]): Promise<void> }>> = {
  serve: () => import('./commands/serve'),
  import: () => import('./commands/import'),
  plan: () => import('./commands/plan'),
  solve: () => import('./commands/solve'),
};

async function main(words: string[]): Promise<void> {
  if (words[0] === 'help' || words.includes('--help') || words.includes('-h')) return console.log(cli.help);
  if (words.includes('--version')) return console.log(version);
  const [name = 'serve', ...rest] = words[0]?.startsWith('-') ? ['serve', ...words] : words;
  const load = own(COMMANDS, name);
  if (!load) throw new Refusal(cli.unknownCommand(name, Object.keys(COMMANDS)));
  await (await load()).run(rest);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// `process.exit` would cut off output that a pipe has not yet taken.
main(process.argv.slice(2)).catch((error: unknown) => {
  if (isRefusal(error)) {
    say(error.message);
    process.exitCode = 2;
  } else if (error instanceof Error && error.name === 'AbortError') {
    say(cli.stoppedWithoutPlan);
    process.exitCode = 130;
  } else {
    console.error(error);
    process.exitCode = 1;
  }
});
