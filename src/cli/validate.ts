import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { planDocument } from '../graph/plan.ts';
import type { Registry } from '../graph/registry.ts';
import { literalFaults, structuralFaults, versionNotice } from '../graph/validate.ts';
import { dataFilesOf, readGraph } from './disk.ts';
import { reasonOf } from './usage-error.ts';

/** Checks a graph file without running it, and prints what it finds. @returns whether it is valid */
export async function validate(path: string, registry: Registry): Promise<boolean> {
  const document = await readGraph(path).catch((error) => console.error(`error: ${reasonOf(error)}`));
  if (!document) return false;
  let faults: string[];
  try {
    const plan = planDocument(document, registry.catalog);
    faults = [...structuralFaults(plan), ...literalFaults(plan, registry)];
    const notice = versionNotice(document);
    if (notice) console.error(`warning: ${path}: ${notice}`);
    for (const name of dataFilesOf(plan).filter((file) => !existsSync(resolve(dirname(path), file))))
      console.error(`warning: ${path}: "${name}" is neither in the graph nor beside it`);
  } catch (error) {
    faults = [reasonOf(error)];
  }
  for (const fault of faults) console.error(`error: ${path}: ${fault}`);
  if (faults.length === 0) console.log(`${path}: valid`);
  return faults.length === 0;
}
