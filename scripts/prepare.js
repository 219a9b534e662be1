// Builds the package when it is packed, or installed from a git URL. Installing a checkout's own dependencies does not.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { sep } from 'node:path';

const { INIT_CWD: calledFrom = '.', npm_command: command } = process.env;
const inside = (realpathSync(calledFrom) + sep).startsWith(realpathSync('.') + sep);
// Standard output is left to `npm pack`, whose callers read the file's name there.
if (!inside || command === 'pack' || command === 'publish') execSync('npm run build', { stdio: ['ignore', 2, 2] });
