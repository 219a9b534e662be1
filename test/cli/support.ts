import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll } from 'vitest';
import { graphOf } from '../support/run.ts';

export const bin = resolve('bin/rete-geometry.js');
export const root = mkdtempSync(join(tmpdir(), 'rete-geometry-'));
mkdirSync(join(root, 'graphs'));
afterAll(() => rmSync(root, { recursive: true }));

export function save(name, nodes, fields) {
  writeFileSync(join(root, 'graphs', name), JSON.stringify(graphOf(nodes, fields)));
  return `graphs/${name}`;
}

export const command = (...args) =>
  spawnSync(process.execPath, [bin, ...args], { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });
export const sums = {
  x: { type: 'input.number' },
  sum: { type: 'math.add', inputs: { a: { from: 'x.value' } } },
  other: { type: 'input.text' },
};
export const sumsFile = save('sums.json', sums);

/** Runs the command until `use` is done with it. `next` gives its next line of output. */
export async function whileRunning(args, use) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: root });
  try {
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    await use(async () => (await lines.next()).value);
  } finally {
    child.kill();
  }
}
