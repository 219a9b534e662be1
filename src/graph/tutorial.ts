import * as z from 'zod/mini';
import {
  type Graph,
  type GraphDocument,
  type GraphNode,
  isWire,
  own,
  type PortAddress,
  parseAddress,
  sourcesOf,
} from './document.ts';
import { putNode, renameNode, setInput } from './edits.ts';
import { describeMismatch, type Json } from './socket.ts';
import { sameData } from './value.ts';

const stepForm = z.object({
  text: z.string(),
  /** What the text speaks of: `node`, `node.input`, or one handle as `node.input[2]`. Default: what the step changes. */
  at: z.optional(z.string()),
  /** Asks for a node of this type, which later steps know by `id`. */
  add: z.optional(z.object({ id: z.string(), type: z.string() })),
  /** Asks for `node.input` to get `to`: a wire or a text exactly, and any other value by a change in that direction. */
  set: z.optional(z.string()),
  to: z.optional(z.unknown()),
});
const tutorialForm = z.object({ steps: z.array(stepForm).check(z.minLength(1)) });

export type TutorialStep = z.infer<typeof stepForm>;

/**
 * The steps of a graph that is a tutorial.
 * @throws Error when they are malformed
 */
export function tutorialSteps({ tutorial }: GraphDocument): readonly TutorialStep[] | undefined {
  if (tutorial === undefined) return undefined;
  const { data, error } = z.safeParse(tutorialForm, tutorial);
  if (data) return data.steps;
  throw new Error(`the tutorial is malformed: ${describeMismatch(tutorial, error.issues[0].path)}`);
}

export interface StepTarget {
  readonly node: string;
  readonly port?: string;
  /** The parts of that input's literal whose handles are meant, each by its indices. No indices mean the whole. */
  readonly handles: readonly (readonly number[])[];
  /** The outputs that the step asks to wire to it. */
  readonly sources: readonly PortAddress[];
}

/** Which points of a list a step asks to move; the whole, when it is no such list or changes its length. */
function changedParts(from: Json | undefined, to: unknown): number[][] {
  if (!Array.isArray(from) || !Array.isArray(to) || from.length !== to.length || !Array.isArray(to[0])) return [[]];
  const changed = to.flatMap((part, i) => (sameData(part, from[i]) ? [] : [[i]]));
  return changed.length > 0 ? changed : [[]];
}

/**
 * What a step points at in a graph.
 * @param written the graph as its author would have it before this step, whatever the learner has moved since
 */
export function stepTarget({ at, set, add, to }: TutorialStep, graph: Graph, written = graph): StepTarget | undefined {
  const text = at ?? set ?? add?.id;
  if (text === undefined) return undefined;
  if (Object.hasOwn(graph.nodes, text)) return { node: text, handles: [], sources: [] };
  const address = parseAddress(text);
  if (!Object.hasOwn(graph.nodes, address.node)) return undefined;
  const [port, ...indices] = address.port.split('[');
  const changes = text === set;
  const handles = changes
    ? changedParts(inputAt(written, text), to)
    : [indices.map((index) => Number.parseInt(index, 10))];
  return { node: address.node, port, handles, sources: changes ? sourcesOf(to as Json) : [] };
}

/** The graph that a learner gets who has each of these steps done for them. */
export const afterSteps = <G extends Graph>(graph: G, steps: readonly TutorialStep[]): G =>
  steps.reduce((before, step) => completeStep(step, before, before), graph);

function inputAt(graph: Graph, address: string): Json | undefined {
  const { node, port } = parseAddress(address);
  return own(own(graph.nodes, node)?.inputs, port);
}

function addedNode(type: string, graph: Graph, start: Graph): string | undefined {
  return Object.keys(graph.nodes).find((id) => graph.nodes[id].type === type && !Object.hasOwn(start.nodes, id));
}

export const asksForSomething = ({ add, set }: TutorialStep): boolean => add !== undefined || set !== undefined;

/** Whether the learner has done a step, given the graph as it was when the step began. */
export function isStepDone({ add, set, to }: TutorialStep, graph: Graph, start: Graph): boolean {
  if (add && own(graph.nodes, add.id)?.type !== add.type && addedNode(add.type, graph, start) === undefined)
    return false;
  if (set === undefined) return true;
  const [now, before] = [inputAt(graph, set), inputAt(start, set)];
  if (sameData(now, to)) return true;
  if (isWire(to as Json) || typeof to === 'string' || typeof to === 'boolean') return false;
  // A number must come at least half the way.
  if (typeof to === 'number' && typeof before === 'number')
    return typeof now === 'number' && (now - before) / (to - before) >= 0.5;
  return !sameData(now, before);
}

/**
 * The graph with a step done. What the learner did stays, and a node that they added gets the id that later steps use.
 * @throws Error when the node to change is gone
 */
export function completeStep<G extends Graph>(step: TutorialStep, graph: G, start: Graph): G {
  const { add, set, to } = step;
  let result = graph;
  if (add && !Object.hasOwn(graph.nodes, add.id)) {
    const theirs = addedNode(add.type, graph, start);
    const node: GraphNode = { type: add.type };
    result = theirs === undefined ? putNode(graph, add.id, node) : renameNode(graph, theirs, add.id);
  }
  if (set === undefined || isStepDone(step, result, start)) return result;
  const { node, port } = parseAddress(set);
  if (!Object.hasOwn(result.nodes, node))
    throw new Error(`this step needs the node "${node}": undo its removal, or skip`);
  return setInput(result, node, port, to as Json);
}
