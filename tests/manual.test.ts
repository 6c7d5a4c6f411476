import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BOOK_FLAGS } from '../src/cli/book';
import { PLANNER_COMMANDS } from '../src/cli/planners';
import { allCommand } from '../src/cli/planners/all';
import { SEARCH_FLAGS } from '../src/cli/search';
import { parseChargeProblem } from '../src/planners/charge/problem';

const read = (path) => readFileSync(path, 'utf8');
const prose = (path) => read(path).replace(/^```[^]*?^```/gm, '');
const inDocs = (ending) =>
  readdirSync('docs', { recursive: true })
    .filter((name) => ending.test(name))
    .map((name) => join('docs', name));

/** As GitHub makes them from the headings. */
const anchorsOf = (path) =>
  [...prose(path).matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

const links = ['README.md', ...inDocs(/\.md$/)].flatMap((page) =>
  [...prose(page).matchAll(/(?:\]\(|src=")(?!https?:)([^)"#]*)(?:#([^)"]+))?/g)].map(([, path, anchor]) => ({
    page,
    target: path ? join(dirname(page), path) : page,
    anchor,
  })),
);

test('every link, anchor and picture of the manual resolves', () => {
  const resolves = ({ target, anchor }) =>
    existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
  expect(links.filter((link) => !resolves(link))).toEqual([]);
});

test('a link leads to every page and picture', () => {
  const targets = links.map(({ target }) => target);
  expect(inDocs(/\.(md|png|svg)$/).filter((path) => !targets.includes(path))).toEqual([]);
});

test('the reference has every flag of the import, the planners and the searches', () => {
  const flags = [BOOK_FLAGS, SEARCH_FLAGS, ...[allCommand, ...PLANNER_COMMANDS].map(({ flags }) => flags)];
  const page = read('docs/reference/command-line.md');
  expect(flags.flatMap(Object.keys).filter((flag) => !page.includes(`\`--${flag}`))).toEqual([]);
});

test('the reference has a valid problem for every planner', () => {
  const parsers = {
    ...Object.fromEntries(PLANNER_COMMANDS.map(({ planner }) => [planner.name, planner.parse])),
    charge: parseChargeProblem,
  };
  const examples = [...read('docs/reference/problems.md').matchAll(/```json([^`]+)```/g)].map(([, json]) =>
    JSON.parse(json),
  );
  expect(new Set(examples.map(({ planner }) => planner))).toEqual(new Set(Object.keys(parsers)));
  // A parser drops the fields that it does not know.
  for (const example of examples) expect(parsers[example.planner](example)).toMatchObject(example);
});
