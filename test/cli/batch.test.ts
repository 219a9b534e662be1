import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../../nodes/index.ts';
import { tableItems } from '../../src/cli/batch-table.ts';
import { Registry } from '../../src/graph/registry.ts';
import { graphOf } from '../support/run.ts';
import { bin, command, root, save, sums, sumsFile } from './support.ts';

const jsonLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it('runs the rows of a table in order, past a bad one', () => {
  writeFileSync(join(root, 'rows.csv'), 'x.value;sum.b\r\n1;1\r\noops;1\r\n5;\r\n');
  const { status, stdout, stderr } = command('batch', sumsFile, '--table', 'rows.csv', '--get', 'sum.value');
  expect(jsonLines(stdout)).toEqual([
    { item: 'row-1', status: 0, values: { 'sum.value': 2 } },
    { item: 'row-2', status: 1, values: {} },
    { item: 'row-3', status: 0, values: { 'sum.value': 7 } },
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/row-2: error: x \(input.number\)/)]);
});

it('tells files of one name apart', () => {
  const { stdout } = command('batch', sumsFile, '--each', 'other.value', 'a/p.csv', 'b/p.csv', '--get', 'other.value');
  expect(stdout).toContain('{"item":"p2","status":0,"values":{"other.value":"b/p.csv"}}');
});

it('gives files to the only reader, writes a folder for each good one, and shows its progress on a terminal', () => {
  const graph = save('convert.json', {
    scan: { type: 'file.points', inputs: { file: 'scan.csv' } },
    out: { type: 'file.export', inputs: { geometry: { from: 'scan.points' }, file: 'scan.obj' } },
  });
  writeFileSync(join(root, 'good.csv'), '1,2\n3,4');
  writeFileSync(join(root, 'bad.csv'), 'no numbers');
  const terminal = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const args = [...terminal, bin, 'batch', graph, 'bad.csv', 'good.csv', '--out', 'made', '--jobs', '1'];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' });
  expect(jsonLines(stdout).map(({ item, status }) => [item, status])).toEqual([
    ['bad', 1],
    ['good', 0],
  ]);
  expect(readdirSync(join(root, 'made'), { recursive: true })).toEqual(['good', join('good', 'scan.obj')]);
  expect(stderr).toMatch(/█+░+ 1\/2.*1 of 2 items failed/s);
});

describe('a table of parameters', () => {
  const { catalog } = new Registry(builtinNodes);
  const items = (text, options = {}) =>
    tableItems(Buffer.from(text), graphOf(sums), catalog, { warn() {}, ...options });

  it.each([
    ['commas', 'x.value,other.value\n1.5,"é, b"\n-2,'],
    ['UTF-16 and tabs', Buffer.from('\ufeffx.value\tother.value\r\n1.5\té, b\r\n-2\t\r\n', 'utf16le')],
    ['a code page and decimal commas', Buffer.from('sep=;\nx.value;other.value\n1,5;é, b\n-2;', 'latin1')],
    ['a title, comments and empty rows', 'Runs of 3 May,\n,\nX.Value , other.value\n# first\n1.5,"é,\nb"\n,\n−2,'],
    ['a column of remarks', 'remark,x.value,other.value\nsee,1.5,"é, b"\n,-2,'],
  ])('reads the same with %s', (_, text) => {
    expect(items(text).map(({ set, fault }) => fault ?? set)).toEqual([
      ['x.value=1.5', 'other.value=é, b'],
      ['x.value=-2'],
    ]);
  });

  it('names a misspelt input, a doubtful comma and a row that has shifted', () => {
    expect(() => items('x.value,sum.c\n1,2')).toThrow('has no input "c"');
    expect(() => items('x.value\n1,234')).toThrow('decimal comma or thousands');
    expect(items('x.value\n1,234', { decimal: 'comma' })[0].set).toEqual(['x.value=1.234']);
    expect(items('x.value,sum.b\n1,5,2')[0].fault).toBe('line 2 has 3 cells, but the header has 2');
  });
});
