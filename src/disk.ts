import { diskHost } from './cli/disk.ts';
import type { Host } from './graph/executor.ts';

/** Lets nodes read the files under `folder` and write under `out`, and nowhere else. For Node only. */
export function onDisk({ folder = '.', out = '.' } = {}): Pick<Host, 'readFile' | 'writeFile'> {
  return diskHost({ folder, out, trusted: new Set() });
}
