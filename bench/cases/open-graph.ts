import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { launchBrowser } from '../../test/support/browser.ts';
import { agree, type Case, median } from '../harness.ts';

const COUNT = 1000;

const chain = Array.from({ length: COUNT }, (_, i) => {
  const position = [(i % 25) * 280, Math.floor(i / 25) * 170];
  return [`n${i}`, { type: 'input.number', inputs: { value: i ? { from: `n${i - 1}.value` } : 1 }, position }];
});
const graph = { format: 'rete-geometry', version: 1, nodes: Object.fromEntries(chain) };

/** Runs in either page. Ours also computes the graph. */
async function timeOpening(graph) {
  const app = document.querySelector('rg-app');
  const started = performance.now();
  await (app ? app.project.open(graph).then(() => app.workbench.plugin.settled()) : window.openGraph(graph));
  for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
  return performance.now() - started;
}

async function timePage(browser, options, ready: string, nodes: string): Promise<number> {
  const outDir = mkdtempSync(join(tmpdir(), 'rete-geometry-'));
  const config = { ...options, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  const server = await preview({
    ...config,
    preview: { host: '127.0.0.1', port: Number(process.env.EDITOR_PORT ?? 0) },
  });
  try {
    const times: number[] = [];
    for (let run = 0; run < 3; run++) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(() => localStorage.setItem('rete-geometry:visited', '1'));
      await page.goto(server.resolvedUrls.local[0]);
      await page.locator(ready).first().waitFor();
      times.push(await page.evaluate(timeOpening, graph));
      agree('nodes drawn', Math.abs((await page.locator(nodes).count()) - COUNT), 0);
      await page.close();
    }
    return median(times);
  } finally {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}

export default (async () => {
  const browser = await launchBrowser();
  try {
    const ours = await timePage(browser, {}, 'rg-app[ready] [data-status=ok]', '[data-node]');
    const value = await timePage(browser, { configFile: false, root: 'bench/stock-rete' }, 'main', 'rete-node');
    const peer = { name: 'stock Rete with its Lit preset', value };
    const note = 'zoomed to fit; both draw every node, ours without ports at that size';
    return [{ work: 'Opening 1,000 nodes in the editor', ours, peer, target: { ratio: 3 }, note }];
  } finally {
    await browser.close();
  }
}) satisfies Case;
