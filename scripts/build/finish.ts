// The last step of `npm run build`: what is made from the sources by running them, or by bundling them another way.
import { appendFileSync, readdirSync, writeFileSync } from 'node:fs';
import { builtinNodes } from '../../nodes/index.ts';
import { Registry } from '../../src/graph/registry.ts';
import { computedAssets } from './assets.ts';
import { inRoot } from './bundle.ts';
import { buildElement } from './element.ts';
import { workerScript } from './page.ts';
import { programTypes } from './program-types.ts';

appendFileSync(inRoot('dist/lib/src/program.d.ts'), programTypes(new Registry(builtinNodes).catalog));

const worker = await workerScript();
const assets = computedAssets(async () => worker);
for (const [name, make] of assets) writeFileSync(inRoot(`dist/editor/assets/${name}`), await make());

const rhino = readdirSync(inRoot('dist/editor/assets')).find((name) => /^rhino3dm.*\.wasm$/.test(name));
if (!rhino) throw new Error("the editor's build lacks rhino3dm's binary");
await buildElement(worker, [...assets.keys()], rhino);
