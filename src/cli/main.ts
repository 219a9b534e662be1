import { createRequire } from 'node:module';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { builtinNodes } from '../../nodes/index.ts';
import { diffByMeaning } from '../graph/diff.ts';
import { graphSchema } from '../graph/json-schema.ts';
import { Registry } from '../graph/registry.ts';
import type { BatchOptions } from './batch.ts';
import { describeGraph } from './describe.ts';
import { readGraph } from './disk.ts';
import type { ExportOptions } from './export.ts';
import { EXAMPLES, examplesText } from './help.ts';
import { listNodes } from './list-nodes.ts';
import type { RenderOptions } from './render.ts';
import { printOutcome, type RunOptions } from './run.ts';
import { reasonOf } from './usage-error.ts';
import { validate } from './validate.ts';
import { withGraph } from './watch.ts';

const registry = new Registry(builtinNodes);
const repeated = (value: string, earlier: string[] = []) => [...earlier, value];

const wholeNumber = (least: number, most: number) => (text: string) => {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`);
};
const WATCH = 'go again whenever the graph or a file that it reads changes';

const program = new Command('rete-geometry')
  .description('Runs graphs of exact curves and surfaces without the editor.')
  .version(createRequire(import.meta.url)('rete-geometry-plugin/package.json').version)
  .exitOverride()
  .showHelpAfterError('(--help shows examples)')
  .addHelpText('after', examplesText(Object.values(EXAMPLES).map(([first]) => first)))
  .addHelpText(
    'afterAll',
    '\nExit status: 0; 1 when a node failed or two graphs differ; 2 for a bad call or graph file.',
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
  .option('--watch', WATCH)
  .action((path: string, options: RunOptions) =>
    withGraph(path, options, registry, async (graph) => printOutcome(await graph.run())),
  );

program
  .command('describe')
  .description('list the inputs and outputs of a graph, for --set and --get')
  .argument('<graph>', 'a graph file')
  .action(async (path: string) => console.log(describeGraph(await readGraph(path), registry.catalog)));

program
  .command('batch')
  .description('run a graph over many files or table rows on all cores, and print one JSON line for each')
  .argument('<graph>', 'a graph file')
  .argument('[files...]', 'the files for --each')
  .option('--each <node.input>', 'the input that takes each file in turn (default: the file of the only reader)')
  .option('--table <file>', 'a CSV table whose header names inputs as node.input, with one run a row')
  .addOption(
    new Option('--decimal <mark>', 'of the table, where its numbers leave that in doubt').choices(['point', 'comma']),
  )
  .option('--set <node.input=value>', 'set an input for every item; repeatable', repeated)
  .option('--get <node.output>', 'print this output; repeatable', repeated)
  .option('--out <dir>', 'each item writes to a folder of its own in this one', '.')
  .option('--jobs <count>', 'how many items run at once (default: one for each core)', wholeNumber(1, 1024))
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
  .option('--size <WIDTHxHEIGHT>', 'in pixels', '1200x800')
  .option('--dark', 'on a dark ground')
  .option('--watch', WATCH)
  .action(async (path: string, picture: string, options: RenderOptions) => {
    await (await import('./render.ts')).render(path, picture, options, registry);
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
  .option('--port <number>', 'default: any free one', wholeNumber(0, 65_535))
  .action(async (path: string, { port = 0 }: { port?: number }) => {
    const { serveEditor } = await import('./edit.ts');
    console.log(await serveEditor(path, port, registry.catalog));
    if (process.stderr.isTTY) console.error(`Open this address in a browser. Saving writes ${path}; Ctrl+C stops.`);
  });

program
  .command('nodes')
  .description('list the node types, or describe one')
  .argument('[type]', 'a node type, a family such as "fit", or a word to search for')
  .option('--json', 'with their ports, as JSON')
  .action((type: string | undefined, { json = false }) => console.log(listNodes(registry.catalog, type, json)));

program
  .command('validate')
  .description('check graph files without running them')
  .argument('<graphs...>')
  .action(async (paths: string[]) => {
    for (const path of paths) if (!(await validate(path, registry))) process.exitCode = 2;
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

for (const command of program.commands) command.addHelpText('after', examplesText(EXAMPLES[command.name()]));

function fail(error: unknown): void {
  // Commander has printed its own message, or the help.
  if (!(error instanceof CommanderError)) console.error(`error: ${reasonOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => (error.code === 'EPIPE' ? process.exit() : fail(error)));

await program.parseAsync().catch(fail);
