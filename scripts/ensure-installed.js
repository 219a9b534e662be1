// Installs the dependencies when they are missing or are not the versions in the lock file.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../', import.meta.url);
const read = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const installed = (folder) =>
  existsSync(new URL(`${folder}/package.json`, root)) && read(`${folder}/package.json`).version;

const complete = Object.entries(read('package-lock.json').packages).every(
  ([folder, { version, optional }]) => folder === '' || optional || installed(folder) === version,
);
if (!complete) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: 'inherit' });
