import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Case, Row } from './harness.ts';

const { values: flags, positionals: wanted } = parseArgs({
  options: { json: { type: 'boolean' }, child: { type: 'string' } },
  allowPositionals: true,
});
const folder = new URL('cases/', import.meta.url);

function judge(row: Row) {
  const ratio = row.peer && row.peer.value / row.ours;
  if (!row.target) return { ...row, ratio };
  return {
    ...row,
    ratio,
    met: 'ratio' in row.target ? (ratio ?? 0) >= row.target.ratio : row.ours <= row.target.atMost,
  };
}

function print({ work, ours, unit = 'ms', peer, ratio, target, met, note }: Row & { ratio?: number; met?: boolean }) {
  const figure = (value: number) => String(Number(value.toPrecision(3)));
  const parts = [`${figure(ours)} ${unit}`];
  if (peer && ratio !== undefined) parts.push(`${peer.name} ${figure(peer.value)} ${unit}`, `ratio ${figure(ratio)}`);
  if (target)
    parts.push(
      `${met ? 'meets' : 'MISSES'} ${'ratio' in target ? `ratio ${target.ratio}` : `${target.atMost} ${unit}`}`,
    );
  console.log(`${work}\n    ${parts.join(' | ')}${note ? `\n    ${note}` : ''}`);
}

/** Each case has a process of its own, so that none inherits another's heap or compiled code. */
async function runCase(name: string): Promise<Row[]> {
  const child = fork(import.meta.filename, ['--child', name], { stdio: ['ignore', 2, 2, 'ipc'] });
  let rows: Row[] = [];
  child.on('message', (message) => {
    rows = message as Row[];
  });
  const [status] = await once(child, 'close');
  if (status !== 0) process.exitCode = 1;
  return rows;
}

if (flags.child) {
  const run: Case = (await import(new URL(`${flags.child}.ts`, folder).href)).default;
  const rows = await run({ skip: (notice) => console.error(`Skipped: ${notice}`) });
  process.send?.(rows, () => process.exit());
} else {
  const names = readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? [file.slice(0, -3)] : []));
  const unknown = wanted.find((name) => !names.includes(name));
  if (unknown) throw new Error(`there is no benchmark "${unknown}"; there are: ${names.join(', ')}`);
  const machine = `${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`;
  if (!flags.json) console.log(`${machine}\n`);
  const results = [];
  for (const name of wanted.length > 0 ? wanted : names) {
    const rows = (await runCase(name)).map(judge);
    if (!flags.json) rows.forEach(print);
    results.push(...rows);
  }
  if (flags.json) console.log(JSON.stringify({ machine, results }, null, 2));
}
