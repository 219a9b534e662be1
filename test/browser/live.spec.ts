import { expect, test } from './support.ts';

const GRAPH = {
  slow: { type: 'math.formula', inputs: { formula: 'sin(t)', t: 1 } },
  quick: { type: 'input.number', inputs: { value: 1 } },
};

/** No node of ours loops for ever, so the worker gets a sine that does for 777, and takes 60 ms for 666. */
async function startWithTrap(editor) {
  const trap = `{ const { sin } = Math; Math.sin = (x) => {
    for (const until = performance.now() + 60; x === 777 || (x === 666 && performance.now() < until); );
    return sin(x); }; }`;
  await editor.page.context().route(/\/worker[^/]*$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: trap + (await response.text()) });
  });
  await editor.start();
}

test('shows how far a long node has come, and stops it from the toolbar', async ({ editor, page }) => {
  await startWithTrap(editor);
  await editor.open({ slow: { type: 'math.formula', inputs: { formula: 't', t: [1, 1, 666, 777] } } });
  await editor.type('slow', 'formula', 'sin(t)');
  await expect(editor.node('slow').getByRole('progressbar')).toHaveJSProperty('value', 0.75);
  await page.getByRole('button', { name: 'Computing…' }).click();
  await expect(editor.node('slow')).toHaveAttribute('data-status', 'cancelled');
});

test('stays live while a node is stuck, and Escape cancels it', async ({ editor }) => {
  await startWithTrap(editor);
  await editor.open(GRAPH);
  await editor.type('slow', 't', '777');
  await expect(editor.node('slow').getByRole('progressbar')).toBeVisible();
  await editor.type('quick', 'value', '4');
  await editor.dragBy(editor.field('quick', 'value'), 100, 0);
  await expect(editor.field('quick', 'value')).toHaveValue('5');
  const { x } = await editor.node('slow').boundingBox();
  await editor.dragBy(editor.node('slow').locator('header b'), 40, 0);
  await expect.poll(async () => (await editor.node('slow').boundingBox()).x).toBeCloseTo(x + 40, 0);
  await editor.press('Escape');
  await expect(editor.node('slow')).toHaveAttribute('data-status', 'cancelled');
  await expect(editor.node('slow').getByRole('button', { name: 'Run again' })).toBeVisible();
  await expect(editor.value('quick', 'value')).toHaveText('5');
  await editor.type('slow', 't', '0');
  await expect(editor.value('slow', 'value')).toHaveText('0');
});

test('restarts a crashed worker with the graph intact', async ({ editor, page }) => {
  await editor.open(GRAPH);
  const restarted = page.waitForEvent('worker');
  await page.workers()[0].evaluate(() => void setTimeout(() => reportError(new Error('crash'))));
  await restarted;
  await editor.type('quick', 'value', '5');
  await expect(editor.value('quick', 'value')).toHaveText('5');
  await expect(editor.node('slow')).toHaveAttribute('data-status', 'ok');
});

test('a thousand edits leave memory where it was', async ({ editor, page }) => {
  await editor.open(GRAPH);
  const session = await page.context().newCDPSession(page);
  const usageAfter = async (rounds) => {
    await page.locator('rg-app').evaluate(async ({ workbench }, rounds) => {
      for (let round = 0; round < rounds; round++) {
        const extra = { type: 'input.number', inputs: { value: { from: 'quick.value' } }, position: [0, 90] };
        workbench.edit((graph) => ({ ...graph, nodes: { ...graph.nodes, extra } }));
        for (let edit = 0; edit < 8; edit++) workbench.setInput('quick', 'value', round + edit);
        await workbench.plugin.settled();
        await new Promise(requestAnimationFrame);
        workbench.edit(({ nodes: { extra: _, ...nodes }, ...graph }) => ({ ...graph, nodes }));
        await workbench.plugin.settled();
      }
    }, rounds);
    await editor.settled();
    await session.send('HeapProfiler.collectGarbage');
    return { ...(await session.send('Memory.getDOMCounters')), ...(await session.send('Runtime.getHeapUsage')) };
  };
  // The first edits fill the undo history, which has a fixed length.
  const [before, after] = [await usageAfter(40), await usageAfter(100)];
  expect(after.nodes - before.nodes).toBeLessThan(100);
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(20);
  expect(after.usedSize - before.usedSize).toBeLessThan(1e6);
});
