import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll, describe, expect, it } from 'vitest';
import { diskHost } from '../../src/cli/disk.ts';
import { dataPath, hasData } from '../support/data.ts';
import { graphOf } from '../support/run.ts';

const bin = resolve('bin/rete-geometry.js');
const root = mkdtempSync(join(tmpdir(), 'rete-geometry-'));
mkdirSync(join(root, 'graphs'));
afterAll(() => rmSync(root, { recursive: true }));

function save(name, nodes, fields) {
  writeFileSync(join(root, 'graphs', name), JSON.stringify(graphOf(nodes, fields)));
  return `graphs/${name}`;
}

const command = (...args) =>
  spawnSync(process.execPath, [bin, ...args], { cwd: root, encoding: 'utf8', maxBuffer: 2 ** 28 });
const sums = {
  x: { type: 'input.number' },
  sum: { type: 'math.add', inputs: { a: { from: 'x.value' } } },
  other: { type: 'input.text' },
};
const sumsFile = save('sums.json', sums);

describe('rete-geometry run', () => {
  it('prints the outputs of the nodes that feed nothing', () => {
    const { status, stdout, stderr } = command('run', sumsFile, '--set', 'other.value=a=b');
    expect([status, JSON.parse(stdout), stderr]).toEqual([0, { 'sum.value': 3, 'other.value': 'a=b' }, '']);
  });

  it('sets inputs and gets outputs', () => {
    const { stdout } = command('run', sumsFile, '--set', 'x.value=[1,2]', '--get', 'sum.value', '--get', 'x.value');
    expect(JSON.parse(stdout)).toEqual({ 'sum.value': [3, 4], 'x.value': [1, 2] });
  });

  it('exits with 1 when a node fails, naming node, input and cause, and prints the rest', () => {
    const { status, stdout, stderr } = command('run', sumsFile, '--set', 'x.value=one');
    expect([status, JSON.parse(stdout)]).toEqual([1, { 'other.value': 'text' }]);
    expect(stderr).toContain('error: x (input.number), input value: expected a finite number, but found "one"');
  });

  it.each([
    [['run', 'missing.json'], /missing.json: there is no such file/],
    [['run', sumsFile, '--get', 'sum.total'], /no output "total" \(it has: value\)/],
    [['run', sumsFile, '--set', 'y.value=1'], /there is no node "y"/],
    [['run', sumsFile, '--fast'], /unknown option/],
    [['run', save('alien.json', { a: { type: 'other.thing' } })], /unknown node type "other.thing"/],
    [
      ['validate', save('bad.json', { r: { type: 'list.range', inputs: { count: 1.5 } } })],
      /input count: must be a whole number/,
    ],
  ])('exits with 2 for a bad call or file: %j', (args, message) => {
    expect(command(...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });

  it('reads only under the graph, unless the path is given with --set', () => {
    writeFileSync(join(root, 'outside.csv'), '1,2\n3,4\n');
    symlinkSync(join(root, 'outside.csv'), join(root, 'graphs', 'link.csv'));
    const read = (file) => ({ type: 'file.points', inputs: { file } });
    const graph = save('read.json', { up: read('../outside.csv'), link: read('link.csv'), given: read('carried.csv') });
    const { status, stdout, stderr } = command(
      'run',
      graph,
      '--set',
      'given.file=outside.csv',
      '--get',
      'given.points',
    );
    expect([status, JSON.parse(stdout)]).toEqual([
      1,
      {
        'given.points': [
          [1, 2],
          [3, 4],
        ],
      },
    ]);
    expect(stderr.match(/input file: .* is outside the graph's folder/g)).toHaveLength(2);
  });

  it('writes only under the output folder', async () => {
    const host = diskHost({ folder: root, out: join(root, 'out'), trusted: new Set() });
    await host.writeFile('deep/a.txt', Buffer.from('whole'));
    expect(readFileSync(join(root, 'out/deep/a.txt'), 'utf8')).toBe('whole');
    await expect(host.writeFile('../b.txt', Buffer.from(''))).rejects.toThrow(/outside the output folder/);
  });

  it('runs again with --watch when the graph changes', async () => {
    const child = spawn(process.execPath, [bin, 'run', save('watched.json', sums), '--watch', '--get', 'sum.value'], {
      cwd: root,
    });
    try {
      const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
      expect((await lines.next()).value).toBe('{"sum.value":3}');
      save('watched.json', { ...sums, x: { type: 'input.number', inputs: { value: 10 } } });
      expect((await lines.next()).value).toBe('{"sum.value":12}');
    } finally {
      child.kill();
    }
  });

  it.skipIf(!hasData)('fits Monza to 0.25', () => {
    const graph = save('fit.json', {
      scan: { type: 'file.points', inputs: { file: 'outline.csv' } },
      fit: { type: 'fit.shapePreserving', inputs: { points: { from: 'scan.points' }, tolerance: 0.25 } },
      line: { type: 'curve.flatten', inputs: { curve: { from: 'fit.curve' }, tolerance: 1e-4 } },
    });
    const gets = ['scan.points', 'fit.deviation', 'line.points'].flatMap((name) => ['--get', name]);
    const { status, stdout } = command('run', graph, '--set', `scan.file=${dataPath('track/Monza.csv')}`, ...gets);
    const { 'scan.points': points, 'fit.deviation': deviation, 'line.points': line } = JSON.parse(stdout);
    expect([status, points.length]).toEqual([0, 1159]);
    expect(deviation).toBeLessThanOrEqual(0.25);
    const legs = line.slice(1).map((b, i) => [line[i][0], line[i][1], b[0] - line[i][0], b[1] - line[i][1]]);
    const distance = (p) =>
      legs.reduce((least, [x, y, dx, dy]) => {
        const t = Math.max(0, Math.min(1, ((p[0] - x) * dx + (p[1] - y) * dy) / (dx * dx + dy * dy)));
        return Math.min(least, Math.hypot(x + t * dx - p[0], y + t * dy - p[1]));
      }, Infinity);
    expect(Math.abs(Math.max(...points.map(distance)) - deviation)).toBeLessThan(2e-4);
  });
});

describe('the other commands', () => {
  it('list every node type with its ports', () => {
    const range = JSON.parse(command('nodes', '--json').stdout).find(({ type }) => type === 'list.range');
    expect(range).toMatchObject({
      inputs: { count: { type: 'number', default: 11 } },
      outputs: { numbers: { type: 'numbers' } },
    });
    expect(command('nodes', 'list.range').stdout).toContain('count: number, default 11');
  });

  it('run a batch in order, past a bad item', () => {
    writeFileSync(join(root, 'rows.csv'), 'x.value;sum.b\r\n1;1\r\noops;1\r\n5;\r\n');
    const { status, stdout, stderr } = command('batch', sumsFile, '--table', 'rows.csv', '--get', 'sum.value');
    expect(
      stdout
        .trim()
        .split('\n')
        .map((line) => JSON.parse(line)),
    ).toEqual([
      { item: 'row-1', status: 0, values: { 'sum.value': 2 } },
      { item: 'row-2', status: 1, values: {} },
      { item: 'row-3', status: 0, values: { 'sum.value': 7 } },
    ]);
    expect([status, stderr]).toEqual([1, expect.stringMatching(/row-2: error: x \(input.number\)/)]);
    const files = command('batch', sumsFile, '--each', 'other.value', 'a/p.csv', 'b/p.csv', '--get', 'other.value');
    expect(files.stdout).toContain('{"item":"p2","status":0,"values":{"other.value":"b/p.csv"}}');
  });

  it.each(['png', 'svg'])('render a %s that runs again with its data and settings', (format) => {
    writeFileSync(join(root, 'graphs', 'two.csv'), '1,2\n3,4\n');
    const graph = save('picture.json', { ...sums, data: { type: 'file.points', inputs: { file: 'two.csv' } } });
    expect(command('render', graph, `p.${format}`, '--size', '80x60', '--set', 'x.value=5').status).toBe(0);
    const { stdout } = command('run', `p.${format}`, '--get', 'sum.value', '--get', 'data.points');
    expect(JSON.parse(stdout)).toEqual({
      'sum.value': 7,
      'data.points': [
        [1, 2],
        [3, 4],
      ],
    });
  });

  it('compare graphs by meaning, not layout', () => {
    const moved = save('moved.json', { ...sums, x: { type: 'input.number', inputs: { value: 1 }, position: [5, 5] } });
    expect(command('diff', sumsFile, moved)).toMatchObject({ status: 0, stdout: '' });
    const edited = save('edited.json', { x: { type: 'input.number', inputs: { value: 2 } }, sum: sums.sum });
    expect(command('diff', sumsFile, edited)).toMatchObject({
      status: 1,
      stdout: '~ x.value: 1 → 2\n- other: input.text\n',
    });
  });
});
