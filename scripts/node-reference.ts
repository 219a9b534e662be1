// Writes docs/nodes.md from the node declarations.
import { writeFileSync } from 'node:fs';
import { builtinNodes } from '../nodes/index.ts';
import { portType } from '../src/cli/list-nodes.ts';
import type { NodeInfo } from '../src/graph/catalog.ts';
import { Registry } from '../src/graph/registry.ts';

const cell = (text = '') => text.replaceAll('|', '\\|');
const familyOf = ({ type }: NodeInfo) => type.split('.')[0];

function section({ type, title, help, source, inputs, outputs }: NodeInfo): string {
  const rows = (side: string, ports: NodeInfo['inputs']) =>
    Object.entries(ports).map(
      ([name, port]) => `| ${side} | \`${name}\` | ${cell(portType(port))} | ${cell(port.help)} |`,
    );
  const table = ['| | Port | Type | |', '| --- | --- | --- | --- |', ...rows('in', inputs), ...rows('out', outputs)];
  return [`### \`${type}\`: ${title}`, help.trim(), ...(source ? [`Source: ${source}.`] : []), table.join('\n')].join(
    '\n\n',
  );
}

const { nodes } = new Registry(builtinNodes).catalog.data;
const families = [...new Set(nodes.map(familyOf))];
const page = [
  '# Node reference',
  '`npm run docs` writes this page from the node declarations.',
  families.map((family) => `[${family}](#${family})`).join(' · '),
  ...families.flatMap((family) => [`## ${family}`, ...nodes.filter((node) => familyOf(node) === family).map(section)]),
];
writeFileSync(new URL('../docs/nodes.md', import.meta.url), `${page.join('\n\n')}\n`);
