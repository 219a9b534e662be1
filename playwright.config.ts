import { defineConfig } from '@playwright/test';
import { launchOptions } from './test/support/browser.ts';

/** `EDITOR_URL` points the tests at an editor that is already served, such as the one from `npm start`. */
const served = process.env.EDITOR_URL;
process.env.EDITOR_PORT ??= String(20_000 + (process.pid % 10_000));
const port = process.env.EDITOR_PORT;
const baseURL = served ?? `http://127.0.0.1:${port}/`;

/** Tests come as returning visitors, whom the gallery does not greet. */
const localStorage = [{ name: 'rete-geometry:visited', value: '1' }];
const storageState = { cookies: [], origins: [{ origin: new URL(baseURL).origin, localStorage }] };

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '*.spec.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  use: { baseURL, viewport: { width: 1440, height: 900 }, launchOptions: await launchOptions(), storageState },
  webServer: served
    ? undefined
    : { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, url: baseURL },
});
