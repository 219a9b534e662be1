import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diskHost, writeWhole } from '../../src/cli/disk.ts';
import { extractGraph } from '../../src/formats/picture/embed.ts';
import { dataPath, hasData } from '../support/data.ts';
import { command, root, save, sums, sumsFile, whileRunning } from './support.ts';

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
    [['run', sumsFile, '--get', 'sum'], /there are: sum.value/],
    [['edit', sumsFile, '--port', 'abc'], /whole number from 0 to 65535/],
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

  it('runs again with --watch when the graph changes, or its data, which may be missing at first', async () => {
    const nodes = { ...sums, data: { type: 'file.points', inputs: { file: 'late.csv' } } };
    const args = ['run', save('watched.json', nodes), '--watch', '--get', 'sum.value', '--get', 'data.points'];
    await whileRunning(args, async (next) => {
      expect(await next()).toBe('{"sum.value":3}');
      await writeWhole(join(root, 'graphs', 'late.csv'), Buffer.from('1,2'));
      expect(await next()).toBe('{"sum.value":3,"data.points":[[1,2]]}');
      save('watched.json', { ...nodes, x: { type: 'input.number', inputs: { value: 10 } } });
      expect(await next()).toBe('{"sum.value":12,"data.points":[[1,2]]}');
    });
  });

  it('leaves a file as it was, and no other, when it cannot write all of it', async () => {
    const folder = join(root, 'kept');
    await writeWhole(join(folder, 'a.stl'), Buffer.from('before'));
    const graph = save('stl.json', {
      out: {
        type: 'file.export',
        inputs: {
          geometry: [
            [0, 0],
            [1, 1],
          ],
          file: 'a.stl',
        },
      },
    });
    expect(command('run', graph, '--out', folder).status).toBe(1);
    async function* failing() {
      yield 'half';
      throw new Error('the disk is full');
    }
    await expect(writeWhole(join(folder, 'a.stl'), failing() as never)).rejects.toThrow('the disk is full');
    expect([readdirSync(folder), readFileSync(join(folder, 'a.stl'), 'utf8')]).toEqual([['a.stl'], 'before']);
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

  it('have examples under --help, and a version', () => {
    expect(command('--help').stdout.match(/^ {2}rete-geometry \w+/gm)).toHaveLength(10);
    expect(command('batch', '--help').stdout).toContain('rete-geometry batch part.graph.json --table');
    expect(command('--version').stdout).toBe(`${JSON.parse(readFileSync('package.json', 'utf8')).version}\n`);
  });

  it('describe what --set and --get take', () => {
    expect(command('describe', sumsFile).stdout).toContain(
      'sum: math.add\n  sum.a ← x.value\n  sum.b = 2 (default)\n  gives sum.value',
    );
  });

  it('validate each file, and warn of missing data', () => {
    const graph = save('lacking.json', { data: { type: 'file.points', inputs: { file: 'gone.csv' } } });
    expect(command('validate', 'missing.json', graph)).toMatchObject({
      status: 2,
      stdout: `${graph}: valid\n`,
      stderr: expect.stringContaining('"gone.csv" is neither in the graph nor beside it'),
    });
  });

  it('render again with --watch', async () => {
    const picture = () =>
      existsSync(join(root, 'live.svg')) ? extractGraph(readFileSync(join(root, 'live.svg'))) : '';
    await whileRunning(['render', save('live.json', sums, { title: 'First' }), 'live.svg', '--watch'], async () => {
      await expect.poll(picture, { timeout: 60_000 }).toContain('First');
      save('live.json', sums, { title: 'Second' });
      await expect.poll(picture, { timeout: 60_000 }).toContain('Second');
    });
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
