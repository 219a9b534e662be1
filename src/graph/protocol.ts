import type { CatalogData } from './catalog.ts';
import { type GraphDocument, own } from './document.ts';
import type { NodeState } from './executor.ts';
import type { Values } from './mapping.ts';
import type { Presentation } from './present.ts';
import type { Json } from './socket.ts';

/** One node's result, as it reaches the page. */
export interface NodeReport extends NodeState {
  /** Each output in one short line. */
  readonly summaries: Readonly<Record<string, string>>;
  /** When the engine's `values` option is on. */
  readonly outputs?: Values;
  /** When the engine's `presentations` option is on, for a node in view that is not hidden. */
  readonly presentation?: Presentation;
}

export interface InspectedValue {
  /** The socket type of the value, or of a list's first item. */
  readonly type: string;
  readonly summary: string;
  readonly json: Json;
  /** Whether arrays in `json` were cut short. */
  readonly truncated: boolean;
}

/** What a node last received and gave, in JSON forms. */
export interface Inspection {
  readonly inputs: Readonly<Record<string, InspectedValue>>;
  readonly outputs: Readonly<Record<string, InspectedValue>>;
}

export interface ReportOptions {
  /** Send each node's output values. Default: true. */
  readonly values?: boolean;
  /** Send drawings and handles for a viewport. Default: false. */
  readonly presentations?: boolean;
}

/** Entries that are new or replaced, and with `undefined`, removed. */
type Changes<T> = readonly (readonly [string, T | undefined])[];

/** The difference between two documents, so that a drag does not copy megabytes of data on every frame. */
export interface DocumentPatch {
  readonly nodes: Changes<GraphDocument['nodes'][string]>;
  readonly subgraphs: Changes<NonNullable<GraphDocument['subgraphs']>[string]>;
  readonly files: Changes<NonNullable<GraphDocument['files']>[string]>;
}

export type Request =
  | {
      readonly kind: 'run';
      readonly patch: DocumentPatch;
      readonly halted: ReadonlyMap<string, string>;
      /** The subgraph nodes that lead to the graph in view. */
      readonly path: readonly string[];
      readonly options: ReportOptions;
    }
  | { readonly kind: 'inspect'; readonly ticket: number; readonly id: string; readonly limit: number };

export type Reports = readonly (readonly [string, NodeReport])[];

export type Response =
  | { readonly kind: 'ready'; readonly catalog: CatalogData }
  /** Carries the results so far, since this node may never return. */
  | { readonly kind: 'started'; readonly id: string; readonly reports: Reports }
  | { readonly kind: 'progress'; readonly fraction: number }
  | { readonly kind: 'finished'; readonly reports: Reports }
  | { readonly kind: 'failed'; readonly message: string }
  | { readonly kind: 'inspected'; readonly ticket: number; readonly inspection: Inspection | undefined };

type Entries<T> = Readonly<Record<string, T>> | undefined;

function diff<T>(before: Entries<T>, after: Entries<T>): Changes<T> {
  if (before === after) return [];
  const changes: [string, T | undefined][] = [];
  for (const key in after) if (after[key] !== own(before, key)) changes.push([key, after[key]]);
  for (const key in before) if (!after || !Object.hasOwn(after, key)) changes.push([key, undefined]);
  return changes;
}

function patched<T>(before: Entries<T>, changes: Changes<T>): Entries<T> {
  if (changes.length === 0) return before;
  const after: Record<string, T> = Object.assign(Object.create(null), before);
  for (const [key, value] of changes) {
    if (value === undefined) delete after[key];
    else after[key] = value;
  }
  return after;
}

export function diffDocuments(before: GraphDocument | undefined, after: GraphDocument): DocumentPatch {
  return {
    nodes: diff(before?.nodes, after.nodes),
    subgraphs: diff(before?.subgraphs, after.subgraphs),
    files: diff(before?.files, after.files),
  };
}

export function patchDocument(document: GraphDocument, { nodes, subgraphs, files }: DocumentPatch): GraphDocument {
  return {
    ...document,
    nodes: patched(document.nodes, nodes) ?? {},
    subgraphs: patched(document.subgraphs, subgraphs),
    files: patched(document.files, files),
  };
}
