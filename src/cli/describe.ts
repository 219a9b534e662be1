import type { Catalog } from '../graph/catalog.ts';
import { formatAddress, type GraphDocument, isWire, own, sourcesOf } from '../graph/document.ts';
import { excerpt } from '../graph/socket.ts';

/** Each node of a graph with the inputs that `--set` takes, their present values, and the outputs that `--get` takes. */
export function describeGraph(document: GraphDocument, catalog: Catalog): string {
  const known = catalog.forDocument(document);
  const nodes = Object.entries(document.nodes).map(([id, node]) => {
    const info = known.node(node.type);
    const inputs = Object.entries(info?.inputs ?? {}).map(([name, port]) => {
      const given = own(node.inputs, name);
      if (isWire(given)) return `  ${id}.${name} ← ${sourcesOf(given).map(formatAddress).join(', ')}`;
      if (given !== undefined) return `  ${id}.${name} = ${excerpt(given)}`;
      if (port.default !== undefined) return `  ${id}.${name} = ${excerpt(port.default)} (default)`;
      return `  ${id}.${name} (${port.optional ? 'optional' : 'needed'}: ${port.type})`;
    });
    const outputs = Object.keys(info?.outputs ?? {}).map((name) => `${id}.${name}`);
    const gives = outputs.length > 0 ? [`  gives ${outputs.join(', ')}`] : [];
    return [`${id}: ${node.type}${info ? '' : ' (unknown)'}`, ...inputs, ...gives].join('\n');
  });
  const files = Object.keys(document.files ?? {});
  const head = [document.title, document.description, files.length > 0 && `It carries ${files.join(', ')}.`];
  return [head.filter(Boolean).join('\n'), ...nodes].filter(Boolean).join('\n\n');
}
