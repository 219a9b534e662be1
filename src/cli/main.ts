import { Command, CommanderError, Option } from 'commander';
import { builtinNodes } from '../../nodes/index.ts';
import { diffByMeaning } from '../graph/diff.ts';
import { graphSchema } from '../graph/json-schema.ts';
import { planDocument } from '../graph/plan.ts';
import { Registry } from '../graph/registry.ts';
import { literalFaults, structuralFaults, versionNotice } from '../graph/validate.ts';
import type { BatchOptions } from './batch.ts';
import { readGraph } from './disk.ts';
import type { ExportOptions } from './export.ts';
import { listNodes } from './list-nodes.ts';
import type { RenderOptions } from './render.ts';
import { GraphRun, printOutcome, type RunOptions, watchGraph } from './run.ts';
import { reasonOf } from './usage-error.ts';

const registry = new Registry(builtinNodes);
const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

const program = new Command('rete-geometry')
  .description('Runs graphs of exact curves and surfaces without the editor.')
  .exitOverride()
  .addHelpText(
    'afterAll',
    `
Examples:
  rete-geometry run fair.graph.json --set scan.file=track.csv --set fit.tolerance=0.25 --get fit.deviation
  rete-geometry run part.graph.json --out build --watch
  rete-geometry batch fair.graph.json --each scan.file tracks/*.csv --get fit.deviation
  rete-geometry nodes fit.shapePreserving
  rete-geometry diff old.graph.json new.graph.json

Exit status: 0; 1 when a node failed or two graphs differ; 2 for a bad call or graph file.`,
  );

program
  .command('run')
  .description('run a graph and print its results as one JSON object')
  .argument('<graph>', 'a graph file')
  .option('--set <node.input=value>', 'set an input to JSON, or else to text; repeatable', repeated)
  .option(
    '--get <node.output>',
    'print this output; repeatable (default: those of the nodes that feed nothing)',
    repeated,
  )
  .option('--out <dir>', 'the folder that the graph writes its files to', '.')
  .option('--watch', 'run again whenever the graph or a file that it reads changes')
  .action(async (path: string, options: RunOptions & { watch?: boolean }) => {
    if (options.watch) await watchGraph(path, options, registry);
    else printOutcome(await new GraphRun(path, options, registry).run());
  });

program
  .command('batch')
  .description('run a graph over many files or table rows on all cores, and print one JSON line for each')
  .argument('<graph>', 'a graph file')
  .argument('[files...]', 'the files for --each')
  .option('--each <node.input>', 'the input that takes each file in turn')
  .option('--table <file>', 'a CSV table whose header names inputs as node.input, with one run a row')
  .addOption(
    new Option('--decimal <mark>', 'of the table, where its numbers leave that in doubt').choices(['point', 'comma']),
  )
  .option('--set <node.input=value>', 'set an input for every item; repeatable', repeated)
  .option('--get <node.output>', 'print this output; repeatable', repeated)
  .option('--out <dir>', 'each item writes to a folder of its own in this one', '.')
  .action(async (path: string, files: string[], options: BatchOptions) => {
    const { runBatch } = await import('./batch.ts');
    process.exitCode = await runBatch(path, files, options, registry.catalog);
  });

program
  .command('render')
  .description('draw the result as a PNG or SVG picture that carries its graph')
  .argument('<graph>', 'a graph file')
  .argument('<picture>', 'the file to write, ending in .png or .svg')
  .option('--set <node.input=value>', 'set an input to JSON, or else to text; repeatable', repeated)
  .option('--out <dir>', 'the folder that the graph writes its own files to', '.')
  .option('--size <width>x<height>', 'in pixels', '1200x800')
  .option('--dark', 'on a dark ground')
  .action(async (path: string, picture: string, options: RenderOptions) => {
    process.exitCode = await (await import('./render.ts')).render(path, picture, options, registry);
  });

program
  .command('export')
  .description('write a graph, with its data, as a web page that works offline or as a TypeScript program')
  .argument('<graph>', 'a graph file')
  .argument('<file>', 'the file to write, ending in .html or .ts')
  .option('--set <node.input=value>', 'set an input to JSON, or else to text; repeatable', repeated)
  .option('--slider <node>', 'show this slider on the page; repeatable (default: all)', repeated)
  .option('--no-sliders', 'show none')
  .action(async (path: string, file: string, options: ExportOptions) => {
    process.exitCode = await (await import('./export.ts')).exportGraph(path, file, options, registry);
  });

program
  .command('edit')
  .description('serve the editor on this machine with a graph file open; saving writes that file')
  .argument('<graph>', 'a graph file, which need not exist yet')
  .option('--port <number>', 'default: any free one', Number, 0)
  .action(async (path: string, { port }: { port: number }) => {
    const { serveEditor } = await import('./edit.ts');
    console.log(await serveEditor(path, port, registry.catalog));
  });

program
  .command('nodes')
  .description('list the node types, or describe one')
  .argument('[type]', 'a node type, or a family such as "fit"')
  .option('--json', 'with their ports, as JSON')
  .action((type: string | undefined, { json = false }) => console.log(listNodes(registry.catalog, type, json)));

program
  .command('validate')
  .description('check graph files without running them')
  .argument('<graphs...>')
  .action(async (paths: string[]) => {
    for (const path of paths) {
      try {
        const document = await readGraph(path);
        const plan = planDocument(document, registry.catalog);
        const faults = [...structuralFaults(plan), ...literalFaults(plan, registry)];
        const notice = versionNotice(document);
        if (notice) console.error(`warning: ${path}: ${notice}`);
        for (const fault of faults) console.error(`error: ${path}: ${fault}`);
        if (faults.length > 0) process.exitCode = 2;
        else console.log(`${path}: valid`);
      } catch (error) {
        fail(error);
      }
    }
  });

program
  .command('schema')
  .description('print the JSON Schema of graph files')
  .action(() => console.log(JSON.stringify(graphSchema(registry))));

program
  .command('diff')
  .description('show how two graphs differ in meaning, ignoring layout')
  .argument('<before>')
  .argument('<after>')
  .action(async (before: string, after: string) => {
    const differences = diffByMeaning(await readGraph(before), await readGraph(after), registry.catalog);
    const marks = { added: '+', removed: '-', changed: '~' };
    for (const { kind, subject, detail } of differences)
      console.log(`${marks[kind]} ${subject}${detail ? `: ${detail}` : ''}`);
    process.exitCode = differences.length > 0 ? 1 : 0;
  });

function fail(error: unknown): void {
  // Commander has printed its own message, or the help.
  if (!(error instanceof CommanderError)) console.error(`error: ${reasonOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : fail(error)));

await program.parseAsync().catch(fail);
