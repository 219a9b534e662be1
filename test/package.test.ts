import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { emptyProject, ROOT, runIn, writeFiles } from './support/project.ts';

describe('the built package', () => {
  it('has a geometry entry that pulls in neither Rete nor the graph core', async () => {
    const lib = { entry: 'dist/lib/src/geometry/index.js', formats: ['es'] };
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'error',
      build: { lib, write: false, minify: false },
    });
    const modules = output.flatMap(({ moduleIds = [] }) => moduleIds);
    expect(modules.some((id) => id.endsWith('geometry/curve/curve.js'))).toBe(true);
    expect(modules.filter((id) => /node_modules\/(rete|lit|three)|src\/(graph|plugin|formats)\//.test(id))).toEqual([]);
  });
});

it('a checkout is built when it is packed, and not when its dependencies are installed', async () => {
  const folder = emptyProject();
  const scripts = { prepare: 'node prepare.js', build: 'mkdir dist' };
  writeFiles(folder, {
    'package.json': JSON.stringify({ name: 'checkout', version: '1.0.0', type: 'module', scripts }),
  });
  copyFileSync(join(ROOT, 'scripts/prepare.js'), join(folder, 'prepare.js'));
  await runIn(folder, 'npm', 'install', '--no-audit', '--no-fund');
  expect(existsSync(join(folder, 'dist'))).toBe(false);
  expect((await runIn(folder, 'npm', 'pack', '--silent')).trim()).toBe('checkout-1.0.0.tgz');
  expect(existsSync(join(folder, 'dist'))).toBe(true);
  rmSync(folder, { recursive: true });
});
