import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The npm package carries its binary, and the system libraries that a bare Linux lacks. */
async function packagedChromium() {
  // It unpacks those libraries, and puts them on the library path, only where it takes itself to be on AWS Lambda.
  process.env.AWS_LAMBDA_JS_RUNTIME ??= 'nodejs20.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), env: { ...process.env } };
}

async function findChromium() {
  const { CHROME_PATH, PATH = '' } = process.env;
  if (CHROME_PATH) return { executablePath: CHROME_PATH };
  const installed = PATH.split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)))
    .find(existsSync);
  if (installed) return { executablePath: installed };
  if (process.platform === 'linux' && process.arch === 'x64') return packagedChromium();
  if (!existsSync(chromium.executablePath())) {
    execFileSync('npx', ['playwright', 'install', 'chromium'], { stdio: 'inherit', shell: true });
  }
  return {};
}

/** Playwright launch options for the Chromium at `CHROME_PATH` or on the PATH, else for one that gets installed. */
export async function launchOptions() {
  return { ...(await findChromium()), args: ['--disable-quic', '--enable-unsafe-swiftshader'] };
}

export const launchBrowser = async () => chromium.launch(await launchOptions());
