import { describeFault, Executor } from '../../src/graph/executor.ts';
import { loadDocument } from '../../src/graph/load.ts';
import { Registry } from '../../src/graph/registry.ts';

export const graphOf = (nodes, fields = {}) => loadDocument({ format: 'rete-geometry', version: 1, nodes, ...fields });

function jsonOutputs(result, registry) {
  return Object.fromEntries(Object.entries(result.outputs).map(([name, value]) => [name, registry.toJSON(value)]));
}

/**
 * Runs one node on inputs in their JSON forms, as the executor does, and throws its error (with `input` set).
 * `files` maps names to bytes for it to read; `written` in the result lists the files that it wrote.
 */
export async function runNode(definition, inputs = {}, files = {}) {
  const registry = new Registry([definition]);
  const executor = new Executor(registry, { readFile: (name) => files[name] });
  const result = (await executor.run(graphOf({ node: { type: definition.type, inputs } }))).get('node');
  if (result.error) throw Object.assign(new Error(result.error.message), { input: result.error.input });
  return { outputs: jsonOutputs(result, registry), warnings: result.warnings, written: result.files };
}

/**
 * Runs a graph and throws its first error. Gives `outputs` (JSON forms keyed `node.output`), `warnings` and the raw
 * `results`. Without `nodes`, it has every built-in node.
 */
export async function runGraph(json, nodes = undefined) {
  const registry = new Registry(nodes ?? (await import('../../nodes/index.ts')).builtinNodes);
  const executor = new Executor(registry);
  const results = await executor.run(loadDocument({ format: 'rete-geometry', version: 1, ...json }));
  const outputs = {};
  const warnings = [];
  for (const [id, result] of results) {
    if (result.error) throw new Error(describeFault(id, executor.plan.steps.get(id).type, result.error));
    for (const [name, value] of Object.entries(jsonOutputs(result, registry))) outputs[`${id}.${name}`] = value;
    for (const warning of result.warnings) warnings.push(`${id}: ${warning}`);
  }
  return { outputs, warnings, results };
}
