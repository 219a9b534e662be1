import type { Catalog, InputInfo, NodeInfo } from '../graph/catalog.ts';
import {
  edgesOf,
  formatAddress,
  type Graph,
  type GraphDocument,
  type GraphNode,
  INPUT_NODE,
  isWire,
  OUTPUT_NODE,
  own,
  type PortAddress,
  sourcesOf,
  subgraphName,
  subgraphType,
} from '../graph/document.ts';
import { describeFault } from '../graph/executor.ts';
import { dependencyOrder } from '../graph/order.ts';
import { planDocument } from '../graph/plan.ts';
import type { Json } from '../graph/socket.ts';
import { bypassRoutes, feeders } from '../graph/wiring.ts';
import { comment, enclose, indent, key, literal, member, namer, property, quote, statement } from './syntax.ts';

const OWN_NAMES = 'nodes createNodes merge typed onDisk Input embeddedFiles results inputs console JSON'.split(' ');

const isPort = ({ type }: GraphNode) => type === INPUT_NODE || type === OUTPUT_NODE;

/** A subgraph's input as a field of an object, which must not be one that every object has. */
const parameter = (id: string) => (id in Object.prototype ? `${id}$` : id);

/** What the statements of all the graphs in a document share. */
interface Program {
  readonly catalog: Catalog;
  /** The function for each subgraph. */
  readonly functions: ReadonlyMap<string, string>;
  /** What the statements so far need from the library. */
  readonly imports: Set<string>;
}

/** Writes the nodes of one graph as statements, each after those that feed it. */
class Body {
  private readonly graph: Graph;
  private readonly program: Program;
  private readonly names: ReadonlyMap<string, string>;
  private readonly consumers = new Map<string, PortAddress[]>();

  constructor(graph: Graph, program: Program) {
    this.graph = graph;
    this.program = program;
    const name = namer([...OWN_NAMES, ...program.functions.values()]);
    this.names = new Map(Object.keys(graph.nodes).map((id) => [id, name(id)]));
    for (const id of this.names.keys()) this.consumers.set(id, []);
    for (const { from, to } of edgesOf(graph)) if (this.portOf(to)) this.consumers.get(from.node)?.push(to);
  }

  /** The statements of the top level, which end with the outputs of the nodes that feed nothing. */
  asModule(): string[] {
    const ends = [...this.consumers].filter(([, fed]) => fed.length === 0).map(([node]) => node);
    const results = ends
      .flatMap((node) => this.outputsOf(node).map((port) => ({ node, port })))
      .map((address) => property(formatAddress(address), this.output(address)));
    const statements = this.order().flatMap((id) => this.declare(id));
    return [statements.join('\n'), statement('export const results = {', results, '}')];
  }

  asFunction(name: string, { inputs, outputs }: NodeInfo): string {
    const { graph } = this;
    const parameters = Object.entries(inputs).map(([id, { type, choices }]) => {
      const options = choices ? `, ${choices.map(quote).join(' | ')}` : '';
      return `${key(parameter(id))}?: Input<${quote(type)}${options}>`;
    });
    if (parameters.length > 0) this.program.imports.add('type Input');
    const statements = this.order().flatMap((id) => {
      const port = own(inputs, id);
      return port ? this.receive(id, port) : this.declare(id);
    });
    const returned = Object.keys(outputs).map((node) => property(node, this.output({ node, port: 'value' })));
    const head = enclose(`async function ${name}(inputs: {`, parameters, '} = {}) {', 120);
    const about = comment([graph.title, graph.description].filter(Boolean).join(': '));
    return [...about, head, indent([...statements, statement('return {', returned, '}')].join('\n')), '}'].join('\n');
  }

  private order(): string[] {
    return dependencyOrder(this.names.keys(), (id) => feeders(this.graph, id)).order;
  }

  private infoOf(id: string): NodeInfo {
    return this.program.catalog.node(this.graph.nodes[id].type) as NodeInfo;
  }

  private portOf({ node, port }: PortAddress): InputInfo | undefined {
    return own(this.infoOf(node).inputs, port);
  }

  private outputsOf(id: string): string[] {
    return Object.keys(this.infoOf(id).outputs);
  }

  private output({ node, port }: PortAddress): string {
    return this.names.get(node) + (isPort(this.graph.nodes[node]) ? '' : member(port));
  }

  private helper(name: 'merge' | 'typed', values: readonly string[]): string {
    this.program.imports.add(name);
    return values.some((value) => value.includes('\n'))
      ? `${name}(${values.join(', ')})`
      : enclose(`${name}(`, values, ')');
  }

  private argument(input: Json | undefined): string {
    if (!isWire(input)) return literal(input);
    const outputs = sourcesOf(input).map((source) => this.output(source));
    return outputs.length === 1 ? outputs[0] : this.helper('merge', outputs);
  }

  /** An input's value as an output, for a node that only hands it on. */
  private relayed(id: string, name: string): string {
    const { type, default: fallback } = this.portOf({ node: id, port: name }) as InputInfo;
    const input = own(this.graph.nodes[id].inputs, name) ?? fallback;
    if (sourcesOf(input).length > 0) return this.argument(input);
    return this.helper('typed', input === undefined || isWire(input) ? [quote(type)] : [quote(type), literal(input)]);
  }

  /** A subgraph's input. A literal can stay one only where every input that it reaches would read it alike. */
  private receive(id: string, port: InputInfo): string {
    const readsAlike = (to: PortAddress) => {
      const [node, target] = [this.graph.nodes[to.node], this.portOf(to) as InputInfo];
      const alone = sourcesOf(own(node.inputs, to.port)).length === 1;
      const sameDefault = port.default !== undefined || target.default === undefined;
      const sameChoices = String(target.choices) === String(port.choices);
      return alone && !node.bypassed && !isPort(node) && target.type === port.type && sameDefault && sameChoices;
    };
    const given = `inputs${member(parameter(id))}${port.default === undefined ? '' : ` ?? ${literal(port.default)}`}`;
    const value = this.consumers.get(id)?.every(readsAlike) ? given : this.helper('typed', [quote(port.type), given]);
    return `const ${this.names.get(id)} = ${value};`;
  }

  private declare(id: string): string[] {
    const { catalog, functions } = this.program;
    const [node, info] = [this.graph.nodes[id], this.infoOf(id)];
    const start = `const ${this.names.get(id)} =`;
    const title = node.title?.toLowerCase() === this.names.get(id)?.toLowerCase() ? [] : comment(node.title ?? '');
    if (isPort(node)) return [...title, `${start} ${this.relayed(id, 'value')};`];
    if (node.bypassed) {
      const routes = bypassRoutes(info, node, catalog);
      const outputs = this.outputsOf(id).map((name) => {
        const route = own(routes, name);
        return property(name, route === undefined ? this.helper('typed', [quote('any')]) : this.relayed(id, route));
      });
      return [...title, ...comment(`${node.type} is bypassed.`), statement(`${start} {`, outputs, '}')];
    }
    const [family, ...rest] = node.type.split('.');
    const subgraph = subgraphName(node.type);
    const callee = subgraph === undefined ? `nodes${member(family)}${member(rest.join('.'))}` : functions.get(subgraph);
    const inputs = Object.keys(info.inputs).flatMap((name) => {
      const input = own(node.inputs, name);
      if (input === undefined || input === null) return [];
      return property(
        subgraph === undefined ? name : parameter(name),
        isWire(input) && sourcesOf(input).length === 0 ? this.relayed(id, name) : this.argument(input),
      );
    });
    const call = `${start} await ${callee}(`;
    return [...title, inputs.length === 0 ? `${call});` : statement(`${call}{`, inputs, '})')];
  }
}

function embeddedFiles(files: NonNullable<GraphDocument['files']>): string {
  const entries = Object.entries(files).map(([name, file]) => {
    const [form, content] = 'text' in file ? ['text', file.text] : ['base64', file.base64];
    const lines = form === 'text' ? String(content).split('\n') : [];
    const value = lines.length > 2 ? enclose('[', lines.map(quote), "].join('\\n')") : quote(String(content));
    return property(name, enclose('{', [`${form}: ${value}`], '}'));
  });
  return `function embeddedFiles() {\n${indent(statement('return {', entries, '}'))}\n}`;
}

/**
 * A graph as a TypeScript module that calls the library, with a statement for each node and a function for each subgraph.
 * It prints what `rete-geometry run` prints.
 * @throws Error when the graph has an unknown node type, a mistyped wire or a cycle
 */
export function writeProgram(document: GraphDocument, baseCatalog: Catalog): string {
  const catalog = baseCatalog.forDocument(document);
  const steps = [...planDocument(document, catalog).steps.values()];
  for (const { id, type, fault } of steps)
    if (fault) throw new Error(`the graph cannot become a program: ${describeFault(id, type, fault)}`);

  const graphs: Graph[] = [document];
  const name = namer([...OWN_NAMES, ...Object.keys(document.nodes)]);
  const functions = new Map<string, string>();
  for (const graph of graphs) {
    for (const { type, bypassed } of Object.values(graph.nodes)) {
      const subgraph = subgraphName(type);
      if (subgraph === undefined || bypassed || functions.has(subgraph)) continue;
      functions.set(subgraph, name(subgraph));
      graphs.push(own(document.subgraphs, subgraph) as Graph);
    }
  }
  const program: Program = { catalog, functions, imports: new Set(['createNodes']) };
  const definitions = [...functions].map(([subgraph, name], i) =>
    new Body(graphs[i + 1], program).asFunction(name, catalog.node(subgraphType(subgraph)) as NodeInfo),
  );
  const module = new Body(document, program).asModule();

  const { files = {} } = document;
  const carriesFiles = Object.keys(files).length > 0;
  const usesDisk = steps.some(({ feeds }) => feeds.some(({ port }) => port.type === 'file'));
  const options = [...(usesDisk ? ['...onDisk()'] : []), ...(carriesFiles ? ['files: embeddedFiles()'] : [])];
  const parts = [
    [
      ...comment(document.title ?? ''),
      ...comment(document.description ?? ''),
      ...(usesDisk ? ["import { onDisk } from 'rete-geometry-plugin/disk';"] : []),
      statement('import {', [...program.imports].sort(), "} from 'rete-geometry-plugin/program'"),
    ].join('\n'),
    `const nodes = createNodes(${options.length > 0 ? enclose('{', options, '}') : ''});`,
    ...definitions,
    ...module,
    'console.log(JSON.stringify(results));',
    ...(carriesFiles ? [embeddedFiles(files)] : []),
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}
