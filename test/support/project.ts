import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

export const ROOT = fileURLToPath(new URL('../../', import.meta.url));

/** A user's shell: without what `npm test` and the test runners add to the environment. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(INIT_CWD|NODE_ENV|FORCE_COLOR|npm_(package|lifecycle|config_local_prefix).*)$/.test(name),
  ),
);

/** Runs a program in a folder, and gives what it prints. */
export async function runIn(cwd, program, ...args) {
  const shell = process.platform === 'win32' && /^np[mx]$/.test(program);
  try {
    return (await promisify(execFile)(program, args, { cwd, env, shell, maxBuffer: 2 ** 28 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout.slice(0, 4000)}`);
  }
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A new folder for a project of ES modules, for the caller to remove. */
export function emptyProject() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rete-geometry-')));
  writeFiles(folder, { 'package.json': JSON.stringify({ name: 'user', private: true, type: 'module' }) });
  return folder;
}

/** A project that has this checkout, as last built, and Rete as its dependencies. */
export function linkedProject() {
  const folder = emptyProject();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/rete-geometry-plugin'), 'junction');
  symlinkSync(join(ROOT, 'node_modules/rete'), join(folder, 'node_modules/rete'), 'junction');
  return folder;
}

/** Type-checks TypeScript files strictly, and writes their JavaScript beside them. */
export function compile(folder, files, options = {}) {
  const compilerOptions = { strict: true, target: 'es2023', module: 'nodenext', types: [], ...options };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
  return runIn(folder, process.execPath, join(ROOT, 'node_modules/typescript/bin/tsc'));
}
