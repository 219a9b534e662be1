import type { Points } from '../geometry/algebra/points.ts';
import { type Extent, unpackPoints } from '../geometry/algebra/points.ts';
import { identity, type Rows, type Vec } from '../geometry/algebra/vector.ts';
import { localForm } from '../geometry/quadric/frame.ts';
import type { Quadric } from '../geometry/quadric/quadric.ts';
import { own } from './document.ts';
import type { Executor, NodeResult } from './executor.ts';
import type { Values } from './mapping.ts';
import type { Feed, Step } from './plan.ts';
import type { Registry } from './registry.ts';
import type { Json } from './socket.ts';
import { leaves, sameData, type Value } from './value.ts';

/** A part of a literal input that can be dragged. */
export interface Handle {
  readonly kind: 'point' | 'vector' | 'plane';
  readonly input: string;
  /** The indices that lead to it inside the literal. */
  readonly path: readonly number[];
  /** Where a vector starts, or the point nearest to which a plane is held. */
  readonly origin?: Vec;
  /** The matrix of the conic or quadric that a point stays on, or a vector tangent to. */
  readonly on?: Rows;
  /** The point that `on` has as its origin, for a quadric so far away that its own matrix has lost digits. */
  readonly about?: Vec;
  /** `on` is the unit sphere, which no input supplies and so no node need draw. */
  readonly onUnitSphere?: boolean;
}

/** What is known of the graph around a node. */
export type Surroundings = Pick<Executor, 'plan' | 'results'>;

/** Longer lists are data, not something to adjust by hand. */
const MOST_HANDLES = 200;

/** Every point or vector in a value, packed or listed. */
export function vectorsIn(value: Value | undefined): Vec[] {
  return (value ? leaves(value) : []).flatMap(({ type, data }): Vec[] => {
    if (type === 'point' || type === 'vector') return [data as Vec];
    return type === 'points' || type === 'vectors' ? unpackPoints(data as Points) : [];
  });
}

function tuplesIn(json: Json | undefined, path: readonly number[] = []): { path: readonly number[]; size: number }[] {
  if (!Array.isArray(json)) return [];
  if (typeof json[0] === 'number') return [{ path, size: json.length }];
  return json.length > MOST_HANDLES ? [] : json.flatMap((item, i) => tuplesIn(item, [...path, i]));
}

function kindOf({ port, sources }: Feed, registry: Registry): Handle['kind'] | undefined {
  if (sources.length > 0) return undefined;
  const { name, item = name, accepts } = registry.socket(port.type).info;
  if (item === 'point' || item === 'vector') return item;
  return item === 'plane' || accepts.includes('plane') ? 'plane' : undefined;
}

interface Use {
  readonly feed: Feed;
  readonly step: Step;
  readonly inputs: Values;
}

/** The inputs that receive a literal: its own, and those that the node hands it on to unchanged. */
function usesOf(feed: Feed, step: Step, { inputs, outputs }: NodeResult, { plan, results }: Surroundings): Use[] {
  const handedOn = (plan?.dependents.get(step.id) ?? []).flatMap(({ node, port }) => {
    const next = plan?.steps.get(node);
    if (!next || !sameData(own(outputs, port), own(inputs, feed.name))) return [];
    return next.feeds
      .filter(({ sources }) => sources.some((source) => source.node === step.id && source.port === port))
      .map((fed) => ({ feed: fed, step: next, inputs: results.get(node)?.inputs ?? {} }));
  });
  return [{ feed, step, inputs }, ...handedOn];
}

function carrier({ feed, step, inputs }: Use, dim: number): Pick<Handle, 'on' | 'about' | 'onUnitSphere'> | undefined {
  const on = feed.port.on ?? step.feeds.find(({ name }) => name === feed.port.anchor)?.port.on;
  if (on === 'unitSphere') {
    const sphere = identity(Math.max(dim, 3) + 1);
    sphere[sphere.length - 1][sphere.length - 1] = -1;
    return { on: sphere, onUnitSphere: true };
  }
  const value = on === undefined ? undefined : own(inputs, on);
  const quadric = value && (leaves(value)[0]?.data as Quadric | undefined);
  if (!quadric?.matrix) return undefined;
  const { matrix, origin } = localForm(quadric);
  return origin.some(Boolean) ? { on: matrix, about: origin } : { on: matrix };
}

/** The handles of a node's literal and default points, anchored vectors and planes. */
export function handlesOf(step: Step, result: NodeResult, registry: Registry, view: Extent, around: Surroundings) {
  return step.feeds.flatMap((feed): Handle[] => {
    const kind = kindOf(feed, registry);
    const tuples = kind && own(result.inputs, feed.name) ? tuplesIn(feed.literal) : [];
    if (!kind || tuples.length === 0 || tuples.length > MOST_HANDLES) return [];
    const input = feed.name;
    if (kind === 'plane') return tuples.map(({ path }) => ({ kind, input, path, origin: view.center }));
    const uses = usesOf(feed, step, result, around);
    const on = uses.map((use) => carrier(use, tuples[0].size)).find(Boolean);
    if (kind === 'point') return tuples.map(({ path }) => ({ kind, input, path, ...on }));
    const anchored = uses.find((use) => use.feed.port.anchor);
    const origins = vectorsIn(own(anchored?.inputs, anchored?.feed.port.anchor ?? ''));
    if (origins.length === 0) return [];
    return tuples.map(({ path }, i) => ({
      kind,
      input,
      path,
      ...on,
      origin: origins[Math.min(i, origins.length - 1)],
    }));
  });
}
