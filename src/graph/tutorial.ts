import * as z from 'zod/mini';
import { type Graph, type GraphDocument, type GraphNode, isWire, own, parseAddress } from './document.ts';
import { putNode, renameNode, setInput } from './edits.ts';
import { describeMismatch, type Json } from './socket.ts';
import { sameData } from './value.ts';

const stepForm = z.object({
  text: z.string(),
  /** The node, or `node.input`, that the text speaks of. Default: the one that the step changes. */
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

/** The node that a step points at, and its input if it names one. */
export function stepTarget({ at, set, add }: TutorialStep, graph: Graph): { node: string; port?: string } | undefined {
  const text = at ?? set ?? add?.id;
  if (text === undefined) return undefined;
  const target = Object.hasOwn(graph.nodes, text) ? { node: text } : parseAddress(text);
  return Object.hasOwn(graph.nodes, target.node) ? target : undefined;
}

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

/** The graph with a step done. What the learner did stays, and a node that they added gets the id that later steps use. */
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
  return setInput(result, node, port, to as Json);
}
