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

/** Of all the browser's processes together, in ms. Unlike the clock, it hardly depends on what else the machine does. */
async function processorTime(browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  await session.detach();
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

async function timePage(browser, options, ready: string, nodes: string) {
  const outDir = mkdtempSync(join(tmpdir(), 'rete-geometry-'));
  const config = { ...options, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  const server = await preview({
    ...config,
    preview: { host: '127.0.0.1', port: Number(process.env.EDITOR_PORT ?? 0) },
  });
  try {
    const [times, work]: number[][] = [[], []];
    for (let run = 0; run < 3; run++) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      await page.addInitScript(() => localStorage.setItem('rete-geometry:visited', '1'));
      await page.goto(server.resolvedUrls.local[0]);
      await page.locator(ready).first().waitFor();
      // Lets the page finish starting, so that only the opening is counted.
      await page.waitForLoadState('networkidle');
      const before = await processorTime(browser);
      times.push(await page.evaluate(timeOpening, graph));
      work.push((await processorTime(browser)) - before);
      agree('nodes drawn', Math.abs((await page.locator(nodes).count()) - COUNT), 0);
      await page.close();
    }
    return { time: median(times), work: Math.round(median(work)) };
  } finally {
    await server.close();
    rmSync(outDir, { recursive: true });
  }
}

export default (async () => {
  const browser = await launchBrowser();
  try {
    const ours = await timePage(browser, {}, 'rg-app[ready] [data-status=ok]', '[data-node]');
    const stock = await timePage(browser, { configFile: false, root: 'bench/stock-rete' }, 'main', 'rete-node');
    const peer = { name: 'stock Rete with its Lit preset', value: stock.time };
    const note = `zoomed to fit; both draw every node, ours as plain boxes at that size; processor time ${ours.work} ms against ${stock.work} ms`;
    return [{ work: 'Opening 1,000 nodes in the editor', ours: ours.time, peer, target: { ratio: 3 }, note }];
  } finally {
    await browser.close();
  }
}) satisfies Case;
