import type { Catalog, InputInfo, NodeInfo } from './catalog.ts';
import {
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
} from './document.ts';
import { checkLimit, pastLimit } from './limits.ts';
import { dependencyOrder } from './order.ts';
import type { Json } from './socket.ts';
import { sameData } from './value.ts';
import { bypassRoutes, listPorts, sourceFault } from './wiring.ts';

/** What is wrong with a node, and at which input when one is to blame. */
export interface Fault {
  readonly input?: string;
  readonly message: string;
}

/** Where one input gets its value: from wires, else from the literal, which may be the default. */
export interface Feed {
  readonly name: string;
  readonly port: InputInfo;
  readonly sources: readonly PortAddress[];
  readonly literal: Json | undefined;
}

/** A node, ready to run. */
export interface Step {
  /** Inside a subgraph, the path to it: `outer/inner`. */
  readonly id: string;
  readonly type: string;
  readonly feeds: readonly Feed[];
  /** For a node that only hands values on: the feed that each output repeats. */
  readonly relay?: Readonly<Record<string, string>>;
  /** Why it cannot run. */
  readonly fault?: Fault;
  /** Inputs in the file that its type does not have. */
  readonly strays: readonly Fault[];
}

/** A document with its subgraphs written out, checked, and in an order in which to run it. */
export interface Plan {
  readonly document: GraphDocument;
  readonly steps: ReadonlyMap<string, Step>;
  /** For each step, the wires that leave it: the step that each feeds, and the output that it starts from. */
  readonly dependents: ReadonlyMap<string, readonly PortAddress[]>;
}

/** The id of a node in results, given the subgraph nodes that lead to it. */
export const pathId = (path: readonly string[], id: string): string => [...path, id].join('/');

/** The graph that a path of subgraph nodes leads to, if it leads anywhere. */
export function graphAt(document: GraphDocument, path: readonly string[]): Graph | undefined {
  const name = subgraphAt(document, path);
  return path.length === 0 ? document : name === undefined ? undefined : own(document.subgraphs, name);
}

/** The name of the subgraph that a path of subgraph nodes leads into. */
export function subgraphAt(document: GraphDocument, path: readonly string[]): string | undefined {
  let name: string | undefined;
  let graph: Graph | undefined = document;
  for (const id of path) {
    name = subgraphName(own(graph?.nodes, id)?.type ?? '');
    graph = name === undefined ? undefined : own(document.subgraphs, name);
  }
  return graph && name;
}

interface Scope {
  readonly graph: Graph;
  readonly prefix: string;
  /** The subgraphs that this one is inside of, itself included. */
  readonly within: readonly string[];
  /** The step for the subgraph's node in the graph around it. */
  readonly outer?: Step;
}

function planNode(id: string, node: GraphNode, { graph, prefix, outer }: Scope, catalog: Catalog): Step {
  const { type, inputs = {} } = node;
  const info = catalog.node(type);
  if (!info) return { id: prefix + id, type, feeds: [], strays: [], fault: { message: `unknown node type "${type}"` } };

  let fault: Fault | undefined;
  let feeds = Object.entries(info.inputs).map(([name, port]): Feed => {
    const input = own(inputs, name);
    if (!isWire(input)) return { name, port, sources: [], literal: input ?? port.default };
    const sources = sourcesOf(input).filter((from) => {
      const message = sourceFault(graph, catalog, from, port.type);
      if (message) fault ??= { input: name, message };
      return !message;
    });
    return { name, port, sources: sources.map((from) => ({ ...from, node: prefix + from.node })), literal: undefined };
  });
  const given = type === INPUT_NODE ? outer?.feeds.find(({ name }) => name === id) : undefined;
  if (given) feeds = [{ ...given, name: 'value' }];

  const isPort = type === INPUT_NODE || type === OUTPUT_NODE;
  const relay = isPort ? { value: 'value' } : node.bypassed ? bypassRoutes(info, node, catalog) : undefined;
  if (relay) feeds = feeds.filter(({ name }) => Object.values(relay).includes(name));
  const strays = Object.keys(inputs)
    .filter((name) => !Object.hasOwn(info.inputs, name))
    .map((input) => ({ input, message: `${type} has no input "${input}" (it has: ${listPorts(info.inputs)})` }));
  return { id: prefix + id, type, feeds, relay, fault, strays };
}

/** The step for a subgraph's node: it hands on the values of the output nodes inside. */
function collectOutputs(step: Step, { outputs }: NodeInfo): Step {
  const feeds = Object.entries(outputs).map(([name, { type }]) => ({
    name,
    port: { type },
    sources: [{ node: `${step.id}/${name}`, port: 'value' }],
    literal: undefined,
  }));
  return { ...step, feeds, relay: Object.fromEntries(feeds.map(({ name }) => [name, name])) };
}

function expand(document: GraphDocument, catalog: Catalog): Map<string, Step> {
  const steps = new Map<string, Step>();
  const scopes: Scope[] = [{ graph: document, prefix: '', within: [] }];
  for (const scope of scopes) {
    for (const [id, node] of Object.entries(scope.graph.nodes)) {
      let step = planNode(id, node, scope, catalog);
      const name = subgraphName(node.type);
      const [graph, info] = name === undefined ? [] : [own(document.subgraphs, name), catalog.node(node.type)];
      if (name !== undefined && graph && info && !step.fault && !step.relay) {
        const within = [...scope.within, name];
        const trouble = scope.within.includes(name) ? 'inside itself' : pastLimit('subgraphDepth', within.length);
        if (trouble) step = { ...step, fault: { message: `the subgraph "${name}" is ${trouble}` } };
        else {
          scopes.push({ graph, prefix: `${step.id}/`, within, outer: step });
          step = collectOutputs(step, info);
        }
      }
      const clash = steps.has(step.id) && { message: `the id "${step.id}" also names a node inside a subgraph` };
      steps.set(step.id, clash ? { ...step, fault: clash } : step);
      checkLimit('nodeCount', steps.size, 'with its subgraphs written out, the graph');
    }
  }
  return steps;
}

const sourcesOfStep = (step: Step | undefined) => step?.feeds.flatMap(({ sources }) => sources) ?? [];

function planAfresh(document: GraphDocument, catalog: Catalog): Plan {
  const found = expand(document, catalog);
  const { order, cycles } = dependencyOrder(found.keys(), (id) => sourcesOfStep(found.get(id)).map(({ node }) => node));
  for (const cycle of cycles) {
    const members = cycle.toSorted();
    const message = `is on a cycle through ${members.slice(0, 6).join(', ')}${members.length > 6 ? ', …' : ''}`;
    for (const id of cycle) found.set(id, { ...(found.get(id) as Step), fault: { message } });
  }
  const steps = new Map(order.map((id) => [id, found.get(id) as Step]));
  const dependents = new Map(order.map((id): [string, PortAddress[]] => [id, []]));
  for (const step of steps.values()) {
    for (const { node, port } of sourcesOfStep(step)) dependents.get(node)?.push({ node: step.id, port });
  }
  return { document, steps, dependents };
}

/** The common case of a drag: the same nodes and wires with other literals or positions, so the order still holds. */
function planAgain(document: GraphDocument, catalog: Catalog, previous: Plan): Plan | undefined {
  const ids = Object.keys(document.nodes);
  const before = previous.document;
  if (document.subgraphs !== before.subgraphs || ids.length !== Object.keys(before.nodes).length) return undefined;
  let steps: Map<string, Step> | undefined;
  for (const id of ids) {
    const [node, old] = [document.nodes[id], own(before.nodes, id)];
    if (node === old) continue;
    if (node.type !== old?.type || node.bypassed !== old.bypassed) return undefined;
    if (node.inputs === old.inputs) continue;
    const oldStep = previous.steps.get(id);
    const step = planNode(id, node, { graph: document, prefix: '', within: [] }, catalog);
    const rewired = !sameData(sourcesOfStep(step), sourcesOfStep(oldStep));
    if (rewired || oldStep?.fault || subgraphName(node.type) !== undefined) return undefined;
    steps ??= new Map(previous.steps);
    steps.set(id, step);
  }
  return { document, steps: steps ?? previous.steps, dependents: previous.dependents };
}

/**
 * @param previous the plan of an earlier version of the document, to save work
 * @throws RangeError when the graph is past the limit on node count
 */
export function planDocument(document: GraphDocument, catalog: Catalog, previous?: Plan): Plan {
  const types = catalog.forDocument(document);
  return (previous && planAgain(document, types, previous)) ?? planAfresh(document, types);
}

/** The steps that are new or differ in themselves, whatever happens upstream of them. */
export function changedSteps(plan: Plan, previous: Plan | undefined): Set<string> {
  const changed = new Set<string>();
  if (plan.steps === previous?.steps) return changed;
  for (const [id, step] of plan.steps) if (!sameData(step, previous?.steps.get(id))) changed.add(id);
  return changed;
}

/** The names of the embedded files that were added, replaced or removed. */
export function changedFiles({ files }: GraphDocument, previous: GraphDocument | undefined): string[] {
  if (files === previous?.files) return [];
  const names = Object.keys({ ...files, ...previous?.files });
  return names.filter((name) => !sameData(own(files, name), own(previous?.files, name)));
}

/** The steps whose results an edit may change: the changed ones, the readers of changed files, and all downstream. */
export function affectedSteps(plan: Plan, previous: Plan | undefined): Set<string> {
  const affected = changedSteps(plan, previous);
  const files: unknown[] = changedFiles(plan.document, previous?.document);
  const mayRead = ({ port, sources, literal }: Feed) =>
    port.type === 'file' && (sources.length > 0 || [literal].flat().some((name) => files.includes(name)));
  if (files.length > 0) for (const step of plan.steps.values()) if (step.feeds.some(mayRead)) affected.add(step.id);
  for (const id of affected) for (const { node } of plan.dependents.get(id) ?? []) affected.add(node);
  return affected;
}
