import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { toFragment } from '../../src/graph/link.ts';
import { afterSteps, stepTarget } from '../../src/graph/tutorial.ts';
import { examples, tutorials } from '../support/examples.ts';
import { Editor, expect, graphFile, test } from './support.ts';

const title = (page) => page.getByRole('navigation', { name: 'Subgraph path' });
const card = (page, name) =>
  page.locator('rg-gallery li button').filter({ has: page.getByText(name, { exact: true }) });

/** The labels of the elements that a tutorial rings. */
const ringed = (locator) =>
  locator.evaluateAll((elements) =>
    elements
      .filter((element) => getComputedStyle(element).animationName === 'tutorial-pulse')
      .map((element) => element.ariaLabel ?? element.dataset.input),
  );

test.describe('a first-time visitor', () => {
  test.use({ storageState: { cookies: [], origins: [] } });
  const welcome = (page) => page.getByRole('dialog', { name: 'Welcome' });

  test('is greeted once by the gallery, with every thumbnail, within the budget of script', async ({
    page,
    context,
  }) => {
    const scripts = new Set<string>();
    context.on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()));
    await page.goto('./');
    const pictures = welcome(page).locator('img');
    await expect(pictures).toHaveCount(examples.length + tutorials.length);
    await new Editor(page).settled();
    const widths = await pictures.evaluateAll((images) =>
      Promise.all(
        images.map((image) =>
          Object.assign(image, { loading: 'eager' })
            .decode()
            .then(() => image.naturalWidth),
        ),
      ),
    );
    expect(new Set(widths)).toEqual(new Set([400]));
    let bytes = 0;
    for (const url of scripts) bytes += gzipSync(await (await context.request.get(url)).body()).length;
    if (!process.env.EDITOR_URL) expect(bytes).toBeLessThan(400_000);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

    await page.getByLabel('Search the gallery').fill('rounded box');
    await expect(card(page, 'Your first graph')).toBeHidden();
    await card(page, 'Rounded box').click();
    await expect(title(page)).toContainText('Rounded box');
    await page.reload();
    await new Editor(page).ready();
    await new Editor(page).settled();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  });

  test('can drop a file straight on the gallery', async ({ page }) => {
    await page.goto('./');
    const dataTransfer = await page.evaluateHandle(() => {
      const data = new DataTransfer();
      data.items.add(new File(['0,0\n1,1\n2,1\n3,0\n4,2\n'], 'track.csv'));
      return data;
    });
    await card(page, 'Your first graph').dispatchEvent('drop', { dataTransfer });
    await expect(welcome(page)).toBeHidden();
    await expect(new Editor(page).value('data', 'points')).toContainText('5 points');
    await expect(title(page)).toContainText('track');
  });

  test('who follows a link gets its graph, and nothing of the gallery', async ({ page }) => {
    const requests = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(`./${await toFragment(graphFile({ sum: { type: 'math.add', inputs: { a: 2, b: 3 } } }))}`);
    await expect(new Editor(page).value('sum', 'value')).toHaveText('5');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    expect(requests.filter((url) => /gallery|\.png/.test(url))).toEqual([]);
  });
});

test("a node's help opens the examples that use it", async ({ editor, page }) => {
  await editor.open({ box: { type: 'blend.roundedBox' } });
  await editor.select('box');
  await page.getByRole('group', { name: 'Examples' }).getByRole('button', { name: 'Rounded box', exact: true }).click();
  await expect(title(page)).toContainText('Rounded box');
});

async function startTutorial(page, name) {
  await page.getByRole('button', { name: 'Gallery' }).click();
  await card(page, name).first().click();
  return page.getByRole('region', { name: 'Tutorial', exact: true });
}

test('a tutorial rings the sockets and the handle meant, and notices steps done by hand', async ({ editor, page }) => {
  const panel = await startTutorial(page, 'Your first graph');
  const next = () => panel.getByRole('button', { name: 'Next' }).click();
  await next();
  await editor.add('curve.interpolate', [560, 720]);
  await expect(panel).toContainText('Done');
  await next();
  await editor.settled();
  await expect.poll(() => ringed(page.locator('.socket'))).toEqual(['output points, points', 'input points, points']);
  await editor.wire('points.points', 'curve.points');
  await expect(panel).toContainText(/Step 3.*Done/s);
  await next();
  await editor.settled();
  await expect.poll(() => ringed(page.locator('.grip, .socket'))).toEqual(['Move points points 1']);
  await expect(panel).not.toContainText('Done');
  await editor.dragBy(page.getByLabel('Move points points 1'), 0, -40);
  await expect(panel).toContainText(/Step 4.*Done/s);
  await panel.getByRole('button', { name: 'Close the tutorial' }).click();
  await expect.poll(() => ringed(page.locator('.grip'))).toEqual([]);
});

test('a step whose node is gone says so, and can be skipped', async ({ editor, page }) => {
  const steps = [{ text: 'Set it.', set: 'gone.a', to: 1 }, { text: 'The end.' }];
  await editor.open({ sum: { type: 'math.add' } }, { tutorial: { steps } });
  await page.getByRole('button', { name: 'Do it for me' }).click();
  await expect(editor.notice).toContainText('needs the node "gone"');
  await page.getByRole('button', { name: 'Skip' }).click();
  await expect(page.getByRole('region', { name: 'Tutorial' })).toContainText('The end.');
});

for (const [name, graph] of tutorials) {
  test(`the tutorial ${name} can be walked to its end, and what it points at is there`, async ({ editor, page }) => {
    const panel = await startTutorial(page, graph.title);
    const { steps } = graph.tutorial;
    for (const [index, step] of steps.entries()) {
      await expect(panel).toContainText(`Step ${index + 1} of`);
      const target = stepTarget(step, afterSteps(graph, steps.slice(0, index)));
      if (target) await expect(editor.node(target.node)).toHaveClass(/selected/);
      if (/\bringed\b/.test(step.text)) await expect.poll(() => ringed(page.locator('.grip'))).not.toEqual([]);
      if (step.add || step.set) await panel.getByRole('button', { name: 'Do it for me' }).click();
      await panel.getByRole('button', { name: /Next|Finish/ }).click();
    }
    await expect(panel).toBeHidden();
    await editor.settled();
    await expect(page.locator('[data-status="error"]')).toHaveCount(0);
  });
}
