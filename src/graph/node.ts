import type { Json, Socket } from './socket.ts';
import type { Item } from './value.ts';

interface PortOptions {
  /** A phrase for the help and the tooltip. */
  readonly help?: string;
  /** Takes or gives a whole list at once. Otherwise a list at an input runs the node once for each item. */
  readonly list?: boolean;
  /** May be left out; `run` then sees, or gives, `undefined`. */
  readonly optional?: boolean;
  /** For a vector: the point port of the same node that it is drawn from. */
  readonly anchor?: string;
}

export interface InputOptions extends PortOptions {
  /** In the JSON form of the type. */
  readonly default?: Json;
  /** Bounds of a number, checked before the node runs. */
  readonly min?: number;
  readonly max?: number;
  readonly positive?: boolean;
  readonly integer?: boolean;
  /** A number's control is a slider over this range, or between the two inputs so named. It is no bound. */
  readonly slider?: readonly [number, number] | readonly [string, string];
  /** The texts allowed. */
  readonly choices?: readonly string[];
  /** For points: the quadric or conic input that their handles slide on, or `unitSphere`. */
  readonly on?: string;
  /** Seldom needed: kept off a compact node until it is set or wired. */
  readonly advanced?: boolean;
}

export interface OutputOptions extends PortOptions {
  /** `false` keeps it out of the viewport; `guide` draws it faintly. */
  readonly draw?: false | 'guide';
  /** The colour input that it is drawn in. */
  readonly color?: string;
}

export interface InputPort extends InputOptions {
  readonly socket: Socket<unknown>;
}

export interface OutputPort extends OutputOptions {
  readonly socket: Socket<unknown>;
}

type ItemOf<Port> = Port extends { readonly choices: readonly (infer Choice)[] }
  ? Choice
  : Port extends { readonly socket: Socket<infer T> }
    ? T
    : never;
type DataOf<Port> = Port extends { readonly list: true } ? readonly ItemOf<Port>[] : ItemOf<Port>;
type OptionalKeys<Ports> = {
  [K in keyof Ports]: Ports[K] extends { readonly optional: true } ? K : never;
}[keyof Ports];

/** The record of values that a set of ports carries. */
export type PortValues<Ports> = { [K in Exclude<keyof Ports, OptionalKeys<Ports>>]: DataOf<Ports[K]> } & {
  [K in OptionalKeys<Ports>]?: DataOf<Ports[K]>;
};

/** A node's only way to the outside. Its functions need no `this`, so it can be spread into geometry options. */
export interface RunContext {
  /** Shows a notice on the node, which still gives its result. */
  readonly warn: (message: string) => void;
  /** @param fraction from 0 to 1 */
  readonly progress: (fraction: number) => void;
  /** A data file of the graph. The node runs again when that file changes. */
  readonly readFile: (name: string) => Promise<Uint8Array>;
  /** Hands over a finished file: the command writes it under `--out`, the editor offers it for download. */
  readonly writeFile: (name: string, bytes: Uint8Array) => Promise<void>;
  /** The socket type of a tagged value. */
  readonly socketOf: (item: Item) => Socket<unknown>;
}

export interface NodeText {
  /** `family.name`. Graph files refer to it, so it never changes. */
  readonly type: string;
  readonly title: string;
  /** Paragraphs, with `code` and $TeX$ or $$TeX$$. The first sentence stands alone as the summary. */
  readonly help: string;
  /** Where the method comes from: "Wang 1992, §6.1". */
  readonly source?: string;
  /** Other words that people search for. */
  readonly keywords?: readonly string[];
}

export interface NodeDefinition<
  Inputs extends Record<string, InputPort> = Record<string, InputPort>,
  Outputs extends Record<string, OutputPort> = Record<string, OutputPort>,
> extends NodeText {
  readonly inputs: Inputs;
  readonly outputs: Outputs;
  /** Must not change its inputs. A thrown error is shown on the node, and on the input that its `input` names. */
  run(
    inputs: NoInfer<PortValues<Inputs>>,
    context: RunContext,
  ): NoInfer<PortValues<Outputs>> | Promise<NoInfer<PortValues<Outputs>>>;
}

/**
 * Declares a node type. Its controls, search entry, validation, list mapping, handles and help all derive from this.
 * @throws Error when the type is not of the form `family.name`, or a port's name is not one word
 */
export function defineNode<
  const Inputs extends Record<string, InputPort>,
  const Outputs extends Record<string, OutputPort>,
>(definition: NodeDefinition<Inputs, Outputs>): NodeDefinition {
  const { type, inputs, outputs } = definition;
  if (!/^[\w-]+(\.[\w-]+)+$/.test(type)) throw new Error(`the node type "${type}" is not of the form family.name`);
  const misnamed = Object.keys({ ...inputs, ...outputs }).find((name) => !/^[A-Za-z]\w*$/.test(name));
  if (misnamed !== undefined) throw new Error(`${type}: the port name "${misnamed}" is not one word`);
  return definition as unknown as NodeDefinition;
}
