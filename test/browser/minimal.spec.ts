import { expect, test } from '@playwright/test';
import { build, preview } from 'vite';

test('a stock Rete application runs a node of its own in a worker, from the built package', async ({ page }, info) => {
  const config = {
    root: 'examples/minimal',
    configFile: false,
    logLevel: 'error',
    worker: { format: 'es' },
    build: { outDir: info.outputPath('site') },
  };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await expect(page.locator('#result')).toHaveText('12');
    expect(page.workers()).toHaveLength(1);
    await page.locator('input').first().fill('[[0,0],[2,0],[2,2],[0,2]]');
    await expect(page.locator('#result')).toHaveText('8');
    await page.screenshot({ path: info.outputPath('minimal.png') });
  } finally {
    await server.close();
  }
});
