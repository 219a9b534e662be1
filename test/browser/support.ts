import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

const middle = async (locator) => {
  await locator.waitFor();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

export const graphFile = (nodes, fields = {}) => ({ format: 'rete-geometry', version: 1, nodes, ...fields });

/** Drives the editor on a page as a person would. */
export class Editor {
  page;

  constructor(page) {
    this.page = page;
    page.setDefaultTimeout(40_000);
  }

  /** As a returning visitor, whom the gallery does not greet. */
  async start() {
    await this.page.addInitScript(() => localStorage.setItem('rete-geometry:visited', '1'));
    await this.page.goto('./');
    await this.ready();
    return this;
  }

  ready = () => this.page.locator('rg-app[ready]').waitFor();
  node = (id) => this.page.locator(`rg-canvas [data-node="${id}"]`);
  socket = (id, side, port) => this.node(id).locator(`[data-side="${side}"][data-port="${port}"]`);
  field = (id, input) => this.node(id).getByLabel(input, { exact: true });
  /** The one-line value of an output. */
  value = (id, output) => this.node(id).locator(`[data-output="${output}"] .value`);
  select = (id, modifiers = []) => this.node(id).locator('header b').click({ modifiers });
  press = (keys) => this.page.keyboard.press(keys);

  get notice() {
    return this.page.locator('.notice');
  }

  /** Waits until the results are in and drawn. */
  settled() {
    return this.page.locator('rg-app').evaluate(async (app) => {
      await app.workbench.plugin.settled();
      await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    });
  }

  async menu(title, item) {
    await this.page.getByRole('button', { name: title, exact: true }).click();
    await this.page.getByRole('menuitem', { name: item, exact: true }).click();
  }

  async drop(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const data = new DataTransfer();
        data.items.add(new File([text], name));
        return data;
      },
      [name, text],
    );
    await this.page.locator('rg-viewport').dispatchEvent('drop', { dataTransfer });
  }

  /** Opens a graph of these nodes, when nothing is unsaved. */
  async open(nodes, fields = {}) {
    const title = fields.title ?? 'Under test';
    await this.drop('test.graph.json', JSON.stringify(graphFile(nodes, { ...fields, title })));
    await expect(this.page.getByRole('navigation', { name: 'Subgraph path' })).toContainText(title);
    await this.settled();
  }

  /** Saves, and gives the file's path and content. */
  async save() {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.press('ControlOrMeta+s')]);
    const path = await download.path();
    return { path, graph: JSON.parse(readFileSync(path, 'utf8')) };
  }

  async add(search, [x, y]) {
    await this.page.mouse.dblclick(x, y);
    await this.page.getByRole('combobox', { name: 'Search nodes' }).fill(search);
    await this.press('Enter');
  }

  async type(id, input, text) {
    await this.field(id, input).click();
    await this.field(id, input).fill(text);
    await this.press('Enter');
  }

  /** Each end is a locator or [x, y]. `meanwhile` runs before the button is let go. */
  async drag(from, to, meanwhile = undefined) {
    const { mouse } = this.page;
    await mouse.move(...(Array.isArray(from) ? from : await middle(from)));
    await mouse.down();
    await mouse.move(...(Array.isArray(to) ? to : await middle(to)), { steps: 4 });
    await meanwhile?.();
    await mouse.up();
  }

  async dragBy(locator, dx, dy) {
    const [x, y] = await middle(locator);
    await this.drag([x, y], [x + dx, y + dy]);
  }

  wire(from, to, meanwhile = undefined) {
    const [[source, output], [target, input]] = [from.split('.'), to.split('.')];
    return this.drag(this.socket(source, 'output', output), this.socket(target, 'input', input), meanwhile);
  }
}

/** Gives each test a started `editor`, and fails it on any uncaught error in the page. */
export const test = base.extend({
  editor: async ({ page }, use) => {
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.stack));
    await use(await new Editor(page).start());
    expect(errors).toEqual([]);
  },
});
