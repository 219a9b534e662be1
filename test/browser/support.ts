import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';

export { expect };

/** The middle of an element; [x, y] is passed through. */
export async function middle(target) {
  if (Array.isArray(target)) return target;
  await target.waitFor();
  const { x, y, width, height } = await target.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** 3, squared, plus 1. */
export const CHAIN = {
  a: { type: 'input.number', inputs: { value: 3 }, position: [0, 0] },
  square: { type: 'math.formula', inputs: { formula: 'x^2', x: { from: 'a.value' } }, position: [280, 0] },
  next: { type: 'math.formula', inputs: { formula: 'x+1', x: { from: 'square.value' } }, position: [280, 260] },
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

  /** The document as it stands. */
  graph = () => this.page.locator('rg-app').evaluate((app) => app.workbench.document);

  /** Where the viewport shows a point of space. */
  onScreen(point) {
    return this.page.locator('rg-viewport').evaluate((view, point) => {
      const [x, y] = view.projection.project(point);
      const { left, top } = view.getBoundingClientRect();
      return [left + x, top + y];
    }, point);
  }

  /** The colours on the screen around a point of space, each as [red, green, blue]. */
  async colorsAt(point, reach = 2) {
    const [x, y] = (await this.onScreen(point)).map((at) => Math.round(at) - reach);
    const shot = await this.page.screenshot({ clip: { x, y, width: 2 * reach, height: 2 * reach } });
    return this.page.evaluate(
      async (bytes) => {
        const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
        const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
        pen.drawImage(image, 0, 0);
        const { data } = pen.getImageData(0, 0, image.width, image.height);
        return Array.from({ length: data.length / 4 }, (_, i) => [...data.slice(4 * i, 4 * i + 3)]);
      },
      [...shot],
    );
  }

  /** Whether the screen shows red at a point of space: by default, full red. */
  async isRed(point, { least = 230, most = 70 } = {}) {
    return (await this.colorsAt(point)).some(([red, green]) => red > least && green < most);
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
    await mouse.move(...(await middle(from)));
    await mouse.down();
    await mouse.move(...(await middle(to)), { steps: 4 });
    await meanwhile?.();
    await mouse.up();
  }

  async dragBy(locator, dx, dy) {
    const [x, y] = await middle(locator);
    await this.drag([x, y], [x + dx, y + dy]);
  }

  sockets(from, to) {
    const [[source, output], [target, input]] = [from.split('.'), to.split('.')];
    return [this.socket(source, 'output', output), this.socket(target, 'input', input)];
  }

  wire = (from, to, meanwhile = undefined) => this.drag(...this.sockets(from, to), meanwhile);

  /** The point halfway along a wire. */
  async alongWire(from, to) {
    const [start, end] = await Promise.all(this.sockets(from, to).map(middle));
    return start.map((x, k) => (x + end[k]) / 2);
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
