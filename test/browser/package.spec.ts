import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build, createServer, preview } from 'vite';
import { compile, emptyProject, ROOT, runIn, writeFiles } from '../support/project.ts';
import { circleGraph, downloaded, setSlider } from './servers.ts';
import { Editor, expect, test } from './support.ts';

/** Each makes something for `npm install` to take, in a folder of its own. */
const SOURCES = {
  // The checkout is built already, and building it again would pull its files from under the other tests.
  async 'npm pack'(folder) {
    await runIn(ROOT, 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
    return join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.tgz')),
    );
  },
  async 'a git URL'(folder) {
    const filter = (path) => !/^(\.git|node_modules|dist|test-results)$/.test(relative(ROOT, path));
    cpSync(ROOT, folder, { recursive: true, filter });
    const git = (...args) =>
      runIn(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=', '-c', 'commit.gpgsign=false', ...args);
    await git('init');
    await git('add', '.');
    await git('commit', '--no-verify', '-m', 'The working tree');
    return `git+${pathToFileURL(folder)}`;
  },
};

const APPLICATION = {
  'index.html': `<!doctype html><output></output><script type="module" src="./main.ts"></script>
    <rete-geometry src="circle.graph.json" viewer></rete-geometry><rete-geometry src="circle.graph.json"></rete-geometry>`,
  'public/circle.graph.json': JSON.stringify(circleGraph('circle.3dm')),
  'triple.ts': `import { defineNode, numberSocket } from 'rete-geometry-plugin/headless';
    export const triple = defineNode({
      type: 'my.triple', title: 'Triple', help: 'Three times a number, and where it ran.',
      inputs: { x: { socket: numberSocket } },
      outputs: { y: { socket: numberSocket } },
      run: ({ x }) => ({ y: 'document' in globalThis ? 0 : 3 * x }),
    });`,
  'worker.ts': `import { serveGeometry } from 'rete-geometry-plugin/worker';
    import { triple } from './triple.js';
    serveGeometry({ nodes: [triple] });`,
  'main.ts': `import { NodeEditor } from 'rete';
    import { GeometryPlugin, type GeometrySchemes } from 'rete-geometry-plugin';
    import 'rete-geometry-plugin/element';
    import { triple } from './triple.js';
    document.querySelector('rete-geometry')!.sliders = 'size';
    const editor = new NodeEditor<GeometrySchemes>();
    const worker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    const geometry = new GeometryPlugin({ nodes: [triple], worker });
    editor.use(geometry);
    await editor.addNode(geometry.createNode('my.triple', { id: 't', inputs: { x: 14 } }));
    await geometry.settled();
    document.querySelector('output')!.value = geometry.result('t')?.summaries.y ?? '';`,
};

const LIBRARY_USER = `import * as formats from 'rete-geometry-plugin/formats';
  import { distance } from 'rete-geometry-plugin/geometry';
  import { createNodes } from 'rete-geometry-plugin/program';
  const length: number = distance([0, 0], [3, 4]);
  // @ts-expect-error
  const wrong: string = distance([0, 0], [3, 4]);
  const sum = await createNodes().math.add({ a: length, b: 1 });
  console.log(JSON.stringify([sum.value, typeof formats.readPoints]));`;

async function expectApplicationToWork(page, address) {
  await page.goto(address);
  await expect(page.locator('output').first()).toHaveText('42', { timeout: 120_000 });
  const viewer = page.locator('rg-viewer');
  await expect(new Editor(page).value('diameter', 'value')).toHaveText('12');
  await expect(viewer.locator('rg-control')).toHaveCount(1);
  await setSlider(viewer, 'Size', 5);
  await expect(viewer.getByRole('definition')).toHaveText('30');
  const { bytes } = await downloaded(page, () => viewer.getByRole('button', { name: 'circle.3dm' }).click());
  expect(bytes.toString('latin1')).toMatch(/^3D Geometry File Format/);
  await page.getByRole('button', { name: 'Gallery' }).click();
  await expect
    .poll(() =>
      page
        .locator('rg-gallery img')
        .first()
        .evaluate((image) => image.naturalWidth),
    )
    .toBe(400);
}

for (const [name, makeSource] of Object.entries(SOURCES)) {
  test.describe(`installed in an empty folder from ${name}`, () => {
    test.describe.configure({ timeout: 300_000 });
    let source;
    let project;
    const installed = (path) => join(project, 'node_modules/rete-geometry-plugin', path);
    const command = (...args) => runIn(project, 'npx', '--no', 'rete-geometry', ...args);

    test.beforeAll(async () => {
      test.setTimeout(900_000);
      [source, project] = [emptyProject(), emptyProject()];
      await runIn(project, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await makeSource(source));
    });
    test.afterAll(() => {
      for (const folder of [source, project]) rmSync(folder, { recursive: true, force: true });
    });

    test('the command runs the examples, and exports a page', async () => {
      expect(readdirSync(installed('examples/graphs'))).toEqual(readdirSync(join(ROOT, 'examples/graphs')));
      // These reach the dependencies that load on demand.
      for (const example of ['points-to-cad', 'drawing-to-gcode', 'poses-to-gltf', 'route-to-geojson']) {
        const printed = await command('run', installed(`examples/graphs/${example}.graph.json`), '--out', 'out');
        expect(JSON.parse(printed)).not.toEqual({});
      }
      expect(readdirSync(join(project, 'out'))).toContain('gasket.gcode');
      await command('export', installed('examples/graphs/fair-points.graph.json'), 'page.html');
      expect(readFileSync(join(project, 'page.html'), 'utf8')).toContain('<title>Fair noisy points</title>');
    });

    test('the command serves the editor', async ({ page }) => {
      const graph = installed('examples/graphs/fair-points.graph.json');
      const server = spawn(process.execPath, [installed('bin/rete-geometry.js'), 'edit', graph], { cwd: project });
      try {
        await page.goto(String(await once(server.stdout, 'data')).trim());
        await expect(new Editor(page).node('fit')).toHaveAttribute('data-status', 'ok');
      } finally {
        server.kill();
      }
    });

    test('the library imports with its types', async () => {
      writeFiles(project, { 'library.ts': LIBRARY_USER, ...APPLICATION });
      await compile(project, ['main.ts', 'worker.ts'], { noEmit: true, skipLibCheck: true });
      await compile(project, ['library.ts']);
      expect(JSON.parse(await runIn(project, process.execPath, 'library.js'))).toEqual([6, 'function']);
    });

    test("the plugin and the element work in the user's Vite project, built and served", async ({ page }) => {
      writeFiles(project, APPLICATION);
      const local = { host: '127.0.0.1', port: 0 };
      const config = { root: project, configFile: false, logLevel: 'error', worker: { format: 'es' } };
      await build(config);
      const starts = [
        () => preview({ ...config, preview: local }),
        async () => (await createServer({ ...config, server: local })).listen(),
      ];
      for (const start of starts) {
        const server = await start();
        await expectApplicationToWork(page, server.resolvedUrls.local[0]).finally(() => server.close());
      }
    });
  });
}
