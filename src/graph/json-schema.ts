import * as z from 'zod/mini';
import { documentForm } from './document-form.ts';
import type { NodeDefinition } from './node.ts';
import type { Registry } from './registry.ts';

type Schema = Record<string, unknown>;

const reference = (name: string) => ({ $ref: `#/$defs/${name}` });

function schemaOf(form: z.ZodMiniType): Schema {
  const { $schema: _, ...schema } = z.toJSONSchema(form, { io: 'input', cycles: 'ref' });
  // A recursive form would refer to definitions of its own; the loader checks those, and the schema lets them pass.
  return '$defs' in schema ? { type: schema.type } : schema;
}

function nodeRule({ type, inputs }: NodeDefinition): Schema {
  const properties = Object.entries(inputs).map(([name, { socket, choices, help }]) => {
    const literal = choices ? { anyOf: [{ enum: choices }, { type: 'array' }] } : reference(socket.info.name);
    return [name, { description: help, anyOf: [reference('wire'), literal, { type: 'null' }] }];
  });
  const rule = {
    properties: { inputs: { type: 'object', properties: Object.fromEntries(properties), additionalProperties: false } },
  };
  return { anyOf: [{ properties: { type: { not: { const: type } } } }, rule] };
}

/** A JSON Schema (2020-12) for graph files, with the inputs of every node type in the registry. */
export function graphSchema(registry: Registry): Schema {
  const { nodes, sockets } = registry.catalog.data;
  const literals = sockets.map(({ name, item }) => {
    const forms = [schemaOf(registry.socket(name).form), { type: 'array', items: reference(name) }];
    return [name, { anyOf: item ? [...forms, reference(item)] : forms }];
  });
  const text = { type: 'string' };
  const wire = {
    type: 'object',
    required: ['from'],
    properties: { from: { anyOf: [text, { type: 'array', items: text }] } },
  };
  const rules = nodes.flatMap(({ type }) => registry.node(type) ?? []).map(nodeRule);
  const graph = {
    type: 'object',
    properties: { nodes: { type: 'object', additionalProperties: { type: 'object', allOf: rules } } },
  };
  const subgraphs = { type: 'object', additionalProperties: reference('graph') };
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    title: 'rete-geometry graph file',
    allOf: [schemaOf(documentForm), reference('graph'), { type: 'object', properties: { subgraphs } }],
    $defs: { ...Object.fromEntries(literals), wire, graph },
  };
}
