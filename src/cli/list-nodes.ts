import type { Catalog, InputInfo, NodeInfo, OutputInfo } from '../graph/catalog.ts';
import { excerpt } from '../graph/socket.ts';
import { UsageError } from './usage-error.ts';

/** The first sentence of a node's help. */
export const summaryOf = ({ help }: NodeInfo): string =>
  help
    .trim()
    .split(/(?<=\.)\s/)[0]
    .replace(/\s+/g, ' ');

/** "list of curve, optional" */
export function portType(port: InputInfo & OutputInfo): string {
  const parts = [port.choices?.join(' | ') ?? (port.list ? `list of ${port.type}` : port.type)];
  if (port.optional) parts.push('optional');
  if (port.default !== undefined) parts.push(`default ${excerpt(port.default)}`);
  return parts.join(', ');
}

function describeNode(node: NodeInfo): string {
  const ports = (heading: string, side: NodeInfo['inputs']) => [
    '',
    heading,
    ...Object.entries(side).map(
      ([name, port]) => `  ${name}: ${portType(port)}${port.help ? `\n      ${port.help}` : ''}`,
    ),
  ];
  const source = node.source ? ['', `Source: ${node.source}`] : [];
  return [
    `${node.type}: ${node.title}`,
    '',
    node.help.trim(),
    ...source,
    ...ports('Inputs', node.inputs),
    ...ports('Outputs', node.outputs),
  ].join('\n');
}

/** Every node type a line each, one family's, those that a word finds, or one type in full. */
export function listNodes(catalog: Catalog, filter: string | undefined, json: boolean): string {
  const { nodes: all } = catalog.data;
  const named = all.filter(({ type }) => filter === undefined || type === filter || type.startsWith(`${filter}.`));
  const mentions = ({ type, title, keywords = [] }: NodeInfo) =>
    [type, title, ...keywords].some((text) => text.toLowerCase().includes(String(filter).toLowerCase()));
  const nodes = named.length > 0 ? named : all.filter(mentions);
  if (nodes.length === 0)
    throw new UsageError(`there is no node type or family "${filter}"; "rete-geometry nodes" lists them`);
  if (json) return JSON.stringify(nodes, null, 2);
  if (nodes[0].type === filter) return describeNode(nodes[0]);
  const width = Math.max(...nodes.map(({ type }) => type.length));
  return nodes.map((node) => `${node.type.padEnd(width)}  ${summaryOf(node)}`).join('\n');
}
