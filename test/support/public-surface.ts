import { builtinNodes, Registry } from '../../src/headless.ts';

const ENTRIES = {
  '.': 'index',
  './headless': 'headless',
  './worker': 'worker',
  './geometry': 'geometry/index',
  './formats': 'formats/index',
  './program': 'program',
  './disk': 'disk',
};

/** One line for each thing that other people's programs and files can name. */
export async function publicSurface() {
  const lines = [];
  for (const [entry, file] of Object.entries(ENTRIES)) {
    for (const name of Object.keys(await import(new URL(`../../src/${file}.ts`, import.meta.url).pathname)))
      lines.push(`export ${entry} ${name}`);
  }
  for (const node of new Registry(builtinNodes).catalog.data.nodes) {
    for (const side of ['inputs', 'outputs']) {
      for (const [name, { type, list, choices = [] }] of Object.entries(node[side])) {
        lines.push(
          `${node.type} ${side} ${name}: ${type}${list ? ' list' : ''}`,
          ...choices.map((choice) => `${node.type} ${name} = ${choice}`),
        );
      }
    }
  }
  return lines.sort();
}
