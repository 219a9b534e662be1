import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { builtinNodes } from '../../nodes/index.ts';
import { writeProgram } from '../../src/export/program.ts';
import { sourcesOf } from '../../src/graph/document.ts';
import { loadDocument } from '../../src/graph/load.ts';
import { Registry } from '../../src/graph/registry.ts';
import { afterSteps, tutorialSteps } from '../../src/graph/tutorial.ts';
import { createNodes } from '../../src/program.ts';
import { examples, tutorials } from '../support/examples.ts';
import { compile, linkedProject, ROOT, runIn, writeFiles } from '../support/project.ts';
import { graphOf, runGraph } from '../support/run.ts';
import { strangersGraph } from '../support/stranger.ts';

const { catalog } = new Registry(builtinNodes);
const from = (...outputs) => ({ from: outputs.length === 1 ? outputs[0] : outputs });
const add = (a, b, fields = {}) => ({ type: 'math.add', inputs: { a, b }, ...fields });
const input = (value = undefined) => ({ type: 'graph.input', inputs: value === undefined ? {} : { value } });
const output = (value) => ({ type: 'graph.output', inputs: { value } });
const corners = [
  [0, 0],
  [3, 0],
  [3, 4],
];

const subgraphs = {
  double: { nodes: { x: input(4), sum: add(from('x.value'), from('x.value')), y: output(from('sum.value')) } },
  'four times': {
    title: 'Four times',
    nodes: {
      x: input(),
      once: { type: 'subgraph.double', inputs: { x: from('x.value') } },
      again: { type: 'subgraph.double', inputs: { x: from('once.y') } },
      y: output(from('again.y')),
      both: output(from('x.value', 'again.y')),
      fixed: output([1, 2]),
    },
  },
  // The literal is a point for the first input that it feeds, and must not become two numbers for the second.
  mixed: {
    nodes: {
      p: input(),
      parts: { type: 'point.coordinates', inputs: { point: from('p.value') } },
      x: output(from('parts.x')),
      same: output(from('p.value')),
    },
  },
  inherited: {
    nodes: {
      valueOf: input(3),
      constructor: input(),
      sum: add(from('valueOf.value'), from('constructor.value')),
      y: output(from('sum.value')),
    },
  },
  unused: { nodes: { broken: { type: 'no.such' } } },
};

const special = {
  subgraphs: graphOf(
    {
      double: { type: 'subgraph.double' },
      list: { type: 'subgraph.four times', inputs: { x: [1, 2, 3] } },
      wired: { type: 'subgraph.four times', inputs: { x: from('double.y') } },
      skipped: { type: 'subgraph.double', inputs: { x: 7 }, bypassed: true },
      inherited: { type: 'subgraph.inherited', inputs: { constructor: 5 } },
      mixed: { type: 'subgraph.mixed', inputs: { p: [5, 6] } },
    },
    { subgraphs },
  ),
  lists: graphOf({
    nested: add([[1, 2], [3]], [10, 20]),
    one: add(1, -0),
    merged: add(from('nested.value', 'one.value'), 1),
    empty: add([], null),
  }),
  bypass: graphOf({
    first: add(1, 2),
    skipped: add(10, from('first.value'), { bypassed: true }),
    last: add(from('skipped.value'), 100),
    literal: { type: 'input.points', inputs: { points: corners }, bypassed: true },
    line: { type: 'curve.polyline', inputs: { points: from('literal.points') } },
    nothing: { type: 'curve.circle', bypassed: true },
  }),
  data: graphOf(
    {
      text: { type: 'file.points', inputs: { file: 'a b.csv' } },
      binary: { type: 'file.points', inputs: { file: 'b.csv' } },
    },
    {
      files: {
        'a b.csv': { text: "\ufeff# it's \\ é\r\nx,y\r\n1,2\r\n3,4\r\n" },
        'b.csv': { base64: btoa('5,6\n7,8') },
      },
    },
  ),
  names: graphOf(
    Object.fromEntries(
      [
        'class',
        'nodes',
        'results',
        'a b',
        'aB',
        'a.b',
        '2nd',
        'größe',
        '点',
        'constructor',
        'console',
        'undefined',
      ].map((id, i, ids) => [id, add(i, i % 2 ? from(`${ids[i - 1]}.value`) : 1)]),
    ),
  ),
  empty: graphOf({}),
  stranger: loadDocument(strangersGraph('here/').graph),
};

const finished = tutorials.map(([name, graph]) => [name, afterSteps(graph, tutorialSteps(graph))]);
const graphs = [...examples, ...finished, ...Object.entries(special)].map(([name, graph]) => [
  name.split('.')[0],
  graph,
]);

/** Runs each program in a folder of its own, and keeps what it prints there. */
const RUNNER = `
import { writeFileSync } from 'node:fs';
const home = process.cwd();
for (const name of process.argv.slice(2)) {
  process.chdir(home + '/' + name);
  console.log = (text) => writeFileSync('printed', text);
  await import('./' + name + '.js').catch((error) => console.log(JSON.stringify({ error: error.stack })));
  if (globalThis.breached) throw new Error(name + ' ran text as code');
}`;

let project;
beforeAll(async () => {
  project = linkedProject();
  for (const [name, graph] of graphs) {
    writeFiles(project, { [`${name}.ts`]: writeProgram(graph, catalog) });
    mkdirSync(join(project, name));
  }
  writeFiles(project, { 'runner.mjs': RUNNER });
  await compile(
    project,
    graphs.map(([name]) => `${name}.ts`),
  );
  await runIn(project, process.execPath, 'runner.mjs', ...graphs.map(([name]) => name));
}, 300_000);
afterAll(() => rmSync(project, { recursive: true }));

describe('a graph as a TypeScript program', () => {
  it.each(graphs)('compiles, and gives the results and the files of the graph: %s', async (name, graph) => {
    const { outputs, results } = await runGraph(graph);
    const sources = Object.values(graph.nodes).flatMap(({ inputs = {} }) => Object.values(inputs).flatMap(sourcesOf));
    const ends = Object.keys(graph.nodes).filter((id) => !sources.some(({ node }) => node === id));
    const keys = ends.flatMap((id) => Object.keys(results.get(id).outputs).map((port) => `${id}.${port}`));
    const expected = JSON.stringify(Object.fromEntries(keys.map((key) => [key, outputs[key]])));
    expect(JSON.parse(readFileSync(join(project, name, 'printed'), 'utf8'))).toEqual(JSON.parse(expected));
    for (const file of [...results.values()].flatMap(({ files }) => files)) {
      const written = readFileSync(join(project, name, file.name));
      // These formats hold the time of writing, or random ids.
      if (/\.(3dm|step|stp|dxf)$/.test(file.name)) expect(written.length / file.bytes.length).toBeCloseTo(1, 1);
      else expect(written.equals(file.bytes)).toBe(true);
    }
  });

  it('has a statement for each node, named by its id, and a function for each subgraph in use', () => {
    const program = writeProgram(special.subgraphs, catalog);
    expect(program).toContain('const sum = await nodes.math.add({ a: x, b: x });');
    expect(program).toContain('const list = await fourTimes({ x: [1, 2, 3] });');
    expect(program.match(/async function/g)).toHaveLength(4);
  });

  it("keeps a stranger's text from giving orders to the compiler, or hiding in an editor", () => {
    const program = writeProgram({ ...special.stranger, title: '@ts-nocheck \u202e //# sourceMappingURL=x' }, catalog);
    expect(program).not.toMatch(/@ts-|\/\/#|[\u2028\u202e]/);
  });

  it('refuses a graph with a cycle or an unknown node, and names it', () => {
    expect(() => writeProgram(graphOf({ a: add(from('a.value'), 1) }), catalog)).toThrow(/a \(math.add\).*cycle/);
    expect(() => writeProgram(graphOf({ a: { type: 'no.such' } }), catalog)).toThrow(/unknown node type "no.such"/);
  });

  it('writes nothing outside the folder that it runs in', async () => {
    const graph = graphOf({
      circle: { type: 'curve.circle' },
      out: { type: 'file.export', inputs: { geometry: from('circle.curve'), file: '../escaped.svg' } },
    });
    writeFiles(project, { 'inner/escape.mjs': writeProgram(graph, catalog) });
    await expect(runIn(join(project, 'inner'), process.execPath, 'escape.mjs')).rejects.toThrow(/outside the output/);
    expect(existsSync(join(project, 'escaped.svg'))).toBe(false);
  });

  it('comes from the command with its settings, and the data that lay beside the graph', async () => {
    const graph = graphOf({ data: { type: 'file.points', inputs: { file: 'd.csv' } }, sum: add(1, 2) });
    writeFiles(project, { 'source/g.graph.json': JSON.stringify(graph), 'source/d.csv': '1,2\n3,4\n' });
    const command = (...args) => runIn(project, process.execPath, join(ROOT, 'bin/rete-geometry.js'), ...args);
    await command('export', 'source/g.graph.json', 'command.ts', '--set', 'sum.a=40');
    await compile(project, ['command.ts']);
    const printed = JSON.parse(await runIn(project, process.execPath, 'command.js'));
    expect(printed).toMatchObject({
      'data.points': [
        [1, 2],
        [3, 4],
      ],
      'sum.value': 42,
    });
    await expect(command('export', 'source/g.graph.json', 'g.txt')).rejects.toThrow(/must end in .html or .ts/);
    await expect(command('export', 'source/g.graph.json', 'g.html', '--slider', 'sum')).rejects.toThrow(
      /no slider "sum"/,
    );
  });
});

describe('the nodes as functions', () => {
  it('have types that refuse a wrong name, literal, choice or wire', async () => {
    const wrong = [
      'nodes.math.plus()',
      'nodes.math.add({ c: 1 })',
      "nodes.math.add({ a: 'one' })",
      "nodes.biarc.joint({ rule: 'nicest' })",
      'nodes.math.add({ a: circle.curve })',
      'nodes.math.add({ a: merge(circle.curve, circle.curve) })',
      'nodes.curve.complement({ curve: (await nodes.math.add()).value })',
      'circle.surface',
    ];
    const start = `import { createNodes, merge } from 'rete-geometry-plugin/program';
      const nodes = createNodes();
      const circle = await nodes.curve.circle();\n`;
    writeFiles(project, { 'wrong.ts': start + wrong.map((line) => `// @ts-expect-error\n${line};\n`).join('') });
    expect(await compile(project, ['wrong.ts'])).toBe('');
  });

  it('name the node and the input when they fail, and pass warnings on', async () => {
    const warnings = [];
    const nodes = createNodes({ warn: (message) => warnings.push(message) });
    await expect(nodes.curve.circle({ radius: -1 })).rejects.toThrow(/\(curve.circle\), input radius: must be/);
    await expect(nodes.math.add({ c: 1 })).rejects.toThrow(/has no input "c"/);
    await expect(nodes.file.points({ file: 'none.csv' })).rejects.toThrow(/no file "none.csv"/);
    expect((await nodes.math.add({ a: [1, 2, 3], b: [1, 2] })).value.data).toEqual([2, 4, 5]);
    expect(warnings).toEqual([expect.stringMatching(/^math.add: the lists differ/)]);
  });
});
