import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { describe, expect, it } from 'vitest';
import { runGraph } from './support/run.ts';

const samples = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 'gs'))].map(
    (match) => match[1],
  );

describe('the built package', () => {
  it.each(['README.md', 'docs/plugin.md'])('prints what the sample in %s says', (page) => {
    const [code] = samples(page, 'js');
    const env = { ...process.env, FORCE_COLOR: '0' };
    const printed = execFileSync(process.execPath, ['--input-type=module', '-e', code], { encoding: 'utf8', env });
    expect(printed.trim()).toBe(/console\.log.* \/\/ (.*)/.exec(code)[1]);
  });

  it('runs the sample graph in the docs', async () => {
    const { outputs } = await runGraph(JSON.parse(samples('docs/graph-format.md', 'json')[0]));
    expect(outputs['square.value']).toEqual([0, 1, 4, 9]);
  });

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
