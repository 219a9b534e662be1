import type { Catalog, InputInfo, NodeInfo } from '../../src/graph/catalog.ts';
import { INPUT_NODE, OUTPUT_NODE } from '../../src/graph/document.ts';
import type { SocketInfo } from '../../src/graph/socket.ts';

const union = (names: readonly string[]) => names.map((name) => JSON.stringify(name)).join(' | ');
const doc = (text: string | undefined) => (text ? `/** ${text.replaceAll('*/', '* /')} */ ` : '');

const SCALARS: Record<string, string> = {
  number: 'number',
  boolean: 'boolean',
  text: 'string',
  file: 'string',
  color: 'string',
};

function literalType({ name, rank, admits }: SocketInfo): string {
  if (name in SCALARS) return SCALARS[name];
  return rank > 0 && !admits && /^(numbers|(point|vector|rotation)s?|plane)$/.test(name) ? 'number' : 'Json';
}

function inputMember([name, { type, choices, optional, default: fallback, help }]: [string, InputInfo]): string {
  const mayLack = optional || fallback !== undefined;
  const shown = JSON.stringify(fallback);
  const notes = [help, shown && shown.length < 60 && `default: ${shown}`].filter(Boolean).join('; ');
  return `${doc(notes)}${name}${mayLack ? '?' : ''}: Input<"${type}"${choices ? `, ${union(choices)}` : ''}>;`;
}

function nodeMember({ type, help, inputs, outputs }: NodeInfo): string {
  const given = Object.entries(inputs).map(inputMember);
  const gives = Object.entries(outputs).map(([name, port]) => `${doc(port.help)}${name}: Output<"${port.type}">;`);
  const name = JSON.stringify(type.slice(type.indexOf('.') + 1));
  return `    ${doc(help)}\n    ${name}(inputs?: {\n      ${given.join('\n      ')}\n    }): Promise<{\n      ${gives.join('\n      ')}\n    }>;`;
}

/** Declarations that fill the interfaces of src/program.ts with every built-in node and socket type. */
export function programTypes(catalog: Catalog): string {
  const { sockets } = catalog.data;
  const nodes = catalog.data.nodes.filter(({ type }) => type !== INPUT_NODE && type !== OUTPUT_NODE);
  const familyOf = ({ type }: NodeInfo) => type.split('.')[0];
  const families = [...new Set(nodes.map(familyOf))].map(
    (family) =>
      `  "${family}": {\n${nodes
        .filter((node) => familyOf(node) === family)
        .map(nodeMember)
        .join('\n')}\n  };`,
  );
  const types = sockets
    .filter(({ name }) => name !== 'any')
    .map((socket) => {
      const from = sockets.map(({ name }) => name).filter((name) => catalog.flows(name, socket.name));
      return `  "${socket.name}": { literal: ${literalType(socket)}; from: ${union(from)} };`;
    });
  return `export interface SocketTypes {\n${types.join('\n')}\n}\nexport interface Nodes {\n${families.join('\n')}\n}\n`;
}
