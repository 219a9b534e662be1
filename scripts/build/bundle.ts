import { fileURLToPath } from 'node:url';
import { build, type InlineConfig, type Plugin, type Rolldown } from 'vite';

/** A path in the repository. */
export const inRoot = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** Gives some of the repository's modules other code. */
export function replacing(sources: Record<string, string>): Plugin {
  const byId = new Map(Object.entries(sources).map(([path, code]) => [inRoot(path).replaceAll('\\', '/'), code]));
  return { name: 'replacing', enforce: 'pre', load: (id) => byId.get(id) };
}

export const SHARED: InlineConfig = { configFile: false, root: inRoot('editor'), logLevel: 'error' };

/** A module and all that it imports, on demand or not, as one classic script. */
export async function oneScript(entry: string, plugins: Plugin[]): Promise<string> {
  const [{ output }] = (await build({
    ...SHARED,
    plugins,
    build: { write: false, target: 'es2023', lib: { entry: inRoot(entry), formats: ['iife'], name: 'reteGeometry' } },
  })) as Rolldown.RolldownOutput[];
  if (output.length > 1) throw new Error(`${entry} needs other files: ${output.map(({ fileName }) => fileName)}`);
  return output[0].code;
}
