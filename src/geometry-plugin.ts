import { builtinNodes } from '../nodes/index.ts';
import { workerConnection } from './graph/channel.ts';
import { Engine, type EngineOptions } from './graph/engine.ts';
import type { Host } from './graph/executor.ts';
import { localConnection } from './graph/local-connection.ts';
import type { NodeDefinition } from './graph/node.ts';
import { Registry } from './graph/registry.ts';
import { GraphPlugin, type GraphPluginOptions } from './plugin/graph-plugin.ts';
import type { GeometrySchemes } from './plugin/schemes.ts';

export interface GeometryPluginOptions
  extends EngineOptions,
    Pick<GraphPluginOptions, 'controls'>,
    Pick<Host, 'readFile'> {
  /** Node types of your own, beside the built-in ones. A worker must be given the same ones. */
  readonly nodes?: readonly NodeDefinition[];
  /** Makes a worker whose module calls `serveGeometry`. Without it, graphs run on this thread and may use `readFile`. */
  readonly worker?: () => Worker;
}

/** The Rete plugin with every built-in node: `editor.use(new GeometryPlugin())`. */
export class GeometryPlugin<Schemes extends GeometrySchemes = GeometrySchemes> extends GraphPlugin<Schemes> {
  /** Turns result values into their JSON forms: `plugin.registry.toJSON(result.outputs.curve)`. */
  readonly registry: Registry;

  constructor({ nodes = [], worker, readFile, controls, ...options }: GeometryPluginOptions = {}) {
    const registry = new Registry([...builtinNodes, ...nodes]);
    const connect = worker ? workerConnection(worker) : localConnection(registry, { readFile });
    super({ engine: new Engine(connect, options), catalog: registry.catalog, controls });
    this.registry = registry;
  }
}
