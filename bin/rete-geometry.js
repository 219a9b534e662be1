#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/lib/src/cli/main.js', import.meta.url);
if (existsSync(main)) await import(main.href);
else {
  console.error('error: the command is not built yet: run "npm run build"');
  process.exitCode = 2;
}
