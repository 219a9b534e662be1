import { builtinNodes } from '../nodes/index.ts';
import { type EmbeddedFile, emptyDocument } from './graph/document.ts';
import { describeFault, type Host } from './graph/executor.ts';
import { readEmbeddedFile } from './graph/files.ts';
import { parseLiteral } from './graph/literal.ts';
import { blamedInput, inputError, runMapped } from './graph/mapping.ts';
import type { InputPort, NodeDefinition, RunContext } from './graph/node.ts';
import { Registry } from './graph/registry.ts';
import type { Json } from './graph/socket.ts';
import { isList, type Value } from './graph/value.ts';
import { listPorts } from './graph/wiring.ts';

// The build adds the built-in types to these two interfaces, from their declarations.

/** For each socket type: the type of its literals, and the socket types that can feed it. */
export interface SocketTypes {
  any: { literal: Json; from: string };
}

/** Every built-in node as a function, by family: `nodes.curve.circle({ radius: 2 })`. */
// biome-ignore lint/suspicious/noEmptyInterface: the build fills it
export interface Nodes {}

type Listed<T> = T | readonly Listed<T>[];

/** What an input takes: a literal in its JSON form, a list of them, or another node's output. */
export type Input<Type extends keyof SocketTypes, Literal = SocketTypes[Type]['literal']> =
  Listed<Literal> | Output<SocketTypes[Type]['from']>;

const registry = new Registry(builtinNodes);

const dataOf = (value: Value): unknown => (isList(value) ? value.items.map(dataOf) : value.data);

/** What a node gave at one output, to hand to other nodes. `JSON.stringify` writes its JSON form. */
export class Output<Type extends string = string> {
  /** For the type checker only. */
  declare private readonly brand: true;
  declare readonly socket?: Type;
  /** Absent where an optional output gave nothing. */
  readonly value: Value | undefined;

  constructor(value: Value | undefined) {
    this.value = value;
  }

  /** As the functions of `rete-geometry-plugin/geometry` take it. A list is an array. */
  get data(): unknown {
    return this.value && dataOf(this.value);
  }

  toJSON(): Json | undefined {
    return this.value && registry.toJSON(this.value);
  }
}

/** Several outputs as one list, as when several wires meet at an input. */
export function merge<const Parts extends readonly Output[]>(
  ...parts: Parts
): Output<NonNullable<Parts[number]['socket']>> {
  return new Output({ items: parts.flatMap(({ value }) => (value && isList(value) ? value.items : (value ?? []))) });
}

/** A literal as an output of a certain socket type, for where no input settles its type. An output passes as it is. */
export function typed(type: keyof SocketTypes, input?: Json | Output): Output<'any'> {
  if (input instanceof Output) return new Output(input.value);
  return new Output(input === undefined || input === null ? undefined : parseLiteral(input, registry.socket(type)));
}

export interface NodesOptions extends Pick<Host, 'readFile' | 'writeFile'> {
  /** Data files as a graph carries them. They come before those of `readFile`. */
  readonly files?: Readonly<Record<string, EmbeddedFile>>;
  /** Default: `console.warn`. */
  readonly warn?: (message: string) => void;
}

type Inputs = Readonly<Record<string, Json | Output | undefined>>;

function valueAt(port: InputPort, input: Json | Output | undefined): Value | undefined {
  const given = input ?? port.default;
  const value = given instanceof Output ? given.value : given === undefined ? given : parseLiteral(given, port.socket);
  if (value || port.optional) return value;
  throw new Error(given ? 'is fed from an output that gave nothing' : `needs ${port.socket.info.expects}`);
}

function contextFor(type: string, { files, readFile, writeFile, warn = console.warn }: NodesOptions): RunContext {
  const warned = new Set<string>();
  return {
    warn(message) {
      if (!warned.has(message)) warn(`${type}: ${message}`);
      warned.add(message);
    },
    progress: () => undefined,
    async readFile(name) {
      const bytes = readEmbeddedFile({ ...emptyDocument(), files }, name) ?? (await readFile?.(name));
      if (bytes) return bytes;
      throw new Error(`there is no file "${name}": give createNodes its "files", or a "readFile"`);
    },
    writeFile: async (name, bytes) => writeFile?.(name, bytes),
    socketOf: (item) => registry.socket(item.type),
  };
}

async function call(definition: NodeDefinition, inputs: Inputs, options: NodesOptions) {
  const { type, title } = definition;
  try {
    const stray = Object.keys(inputs).find((name) => !Object.hasOwn(definition.inputs, name));
    if (stray !== undefined) throw new Error(`has no input "${stray}" (it has: ${listPorts(definition.inputs)})`);
    const values: Record<string, Value> = {};
    for (const [name, port] of Object.entries(definition.inputs)) {
      try {
        const value = valueAt(port, inputs[name]);
        if (value) values[name] = value;
      } catch (error) {
        throw inputError(name, error);
      }
    }
    const outputs = await runMapped(definition, values, contextFor(type, options), registry);
    return Object.fromEntries(Object.keys(definition.outputs).map((name) => [name, new Output(outputs[name])]));
  } catch (error) {
    const input = blamedInput(error);
    const message = describeFault(title, type, { input, message: (error as Error).message });
    throw Object.assign(new Error(message, { cause: error }), { input });
  }
}

/**
 * The nodes as asynchronous functions, with the defaults, checks and list mapping that they have in a graph. A call that
 * fails rejects with an error that names the node type and the input.
 */
export function createNodes(options: NodesOptions = {}): Nodes {
  const families: Record<string, Record<string, (inputs?: Inputs) => unknown>> = {};
  for (const definition of builtinNodes) {
    const [family, ...name] = definition.type.split('.');
    families[family] ??= {};
    families[family][name.join('.')] = (inputs = {}) => call(definition, inputs, options);
  }
  return families;
}
