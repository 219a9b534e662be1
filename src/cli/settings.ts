import { existsSync } from 'node:fs';
import type { Catalog } from '../graph/catalog.ts';
import { type GraphDocument, own, type PortAddress, parseAddress } from '../graph/document.ts';
import { setInput, withFields } from '../graph/edits.ts';
import type { Json } from '../graph/socket.ts';
import { listPorts } from '../graph/wiring.ts';
import { UsageError } from './usage-error.ts';

/**
 * The port that `node.port` names, with its socket type.
 * @throws UsageError that lists what there is instead
 */
export function findPort(
  document: GraphDocument,
  catalog: Catalog,
  side: 'inputs' | 'outputs',
  text: string,
): PortAddress & { type?: string } {
  const address = parseAddress(text);
  const kind = side === 'inputs' ? 'input' : 'output';
  const portsOf = (type: string) => catalog.forDocument(document).node(type)?.[side];
  if (address.port === '') {
    const near = Object.entries(document.nodes).flatMap(([id, { type }]) =>
      Object.keys(portsOf(type) ?? {}).flatMap((port) => (id === text || port === text ? `${id}.${port}` : [])),
    );
    const hint =
      near.length > 0 ? `there are: ${near.slice(0, 12).join(', ')}` : '"rete-geometry describe GRAPH" lists them';
    throw new UsageError(`"${text}" is not of the form node.${kind} (${hint})`);
  }
  const node = own(document.nodes, address.node);
  if (!node)
    throw new UsageError(`${text}: there is no node "${address.node}" (there are: ${listPorts(document.nodes)})`);
  const ports = portsOf(node.type);
  const type = own<{ type: string }>(ports, address.port)?.type;
  if (ports && !type)
    throw new UsageError(`${text}: ${node.type} has no ${kind} "${address.port}" (it has: ${listPorts(ports)})`);
  return { ...address, type };
}

function readValue(text: string, type: string | undefined): Json {
  try {
    const json = JSON.parse(text);
    // A file named 2024, or the formula 1, is still text.
    return (type === 'text' || type === 'file') && typeof json !== 'object' && typeof json !== 'string' ? text : json;
  } catch {
    return text;
  }
}

/**
 * Applies `node.input=VALUE` settings. `trusted` holds the texts given, which may name files anywhere.
 * @throws UsageError
 */
export function applySettings(original: GraphDocument, catalog: Catalog, settings: readonly string[]) {
  let document = original;
  const trusted = new Set<string>();
  for (const setting of settings) {
    const equals = setting.indexOf('=');
    if (equals < 0) throw new UsageError(`--set ${setting}: expected node.input=VALUE`);
    const { node, port, type } = findPort(document, catalog, 'inputs', setting.slice(0, equals));
    const value = readValue(setting.slice(equals + 1), type);
    document = setInput(document, node, port, value);
    for (const text of [value].flat()) if (typeof text === 'string') trusted.add(text);
  }
  // A file named on the command line is the one on disk, even where the graph carries a namesake.
  const shadowed = [...trusted].filter((name) => own(document.files, name) && existsSync(name));
  if (document.files && shadowed.length > 0) {
    document = {
      ...document,
      files: withFields(document.files, Object.fromEntries(shadowed.map((name) => [name, undefined]))),
    };
  }
  return { document, trusted };
}
