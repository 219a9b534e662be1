import { catalog, folders } from 'virtual:node-index';
import type { NodeDefinition } from '../src/graph/node.ts';
import { Registry } from '../src/graph/registry.ts';
import { serveInWorker } from '../src/graph/service.ts';

const families = import.meta.glob<Record<string, readonly NodeDefinition[]>>('../nodes/*/index.ts');

const load = async (type: string) => Object.values(await families[folders[type]]()).flat();

serveInWorker(new Registry([], { catalog, load }));
