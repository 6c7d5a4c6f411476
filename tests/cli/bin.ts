import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';

export const folder = mkdtempSync(join(tmpdir(), 'pourplan-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Writes text as it is, and anything else as JSON. Gives the path. */
export function file(name, content) {
  const path = join(folder, name);
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
  return path;
}

export function start(words, bin = 'dist/cli/pourplan.js') {
  const child = spawn(process.execPath, [bin, ...words]);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  const ended = once(child, 'close').then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

export const pourplan = (...words) => start(words).ended;

export async function answer(...words) {
  const { status, stdout, stderr } = await pourplan(...words);
  expect(status, stderr).toBe(0);
  return { result: JSON.parse(stdout), stderr };
}

export async function expectRefusal(running, message) {
  const { status, stdout, stderr } = await running;
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}
