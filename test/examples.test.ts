import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../nodes/index.ts';
import { graphSchema } from '../src/graph/json-schema.ts';
import { planDocument } from '../src/graph/plan.ts';
import { Registry } from '../src/graph/registry.ts';
import { structuralFaults } from '../src/graph/validate.ts';
import { examples } from './support/examples.ts';
import { graphOf, runGraph } from './support/run.ts';

const registry = new Registry(builtinNodes);
const fitsSchema = new Ajv2020({ strict: false, inlineRefs: false, allErrors: true }).compile(graphSchema(registry));

describe.each(examples)('the example %s', (_name, document) => {
  it('has a title, sound wiring, and fits the JSON Schema', () => {
    expect(document.title).toBeTruthy();
    expect(structuralFaults(planDocument(document, registry.catalog))).toEqual([]);
    expect(fitsSchema(document)).toBe(true);
  });

  it('runs without an error', async () => {
    expect(Object.keys((await runGraph(document)).outputs).length).toBeGreaterThan(0);
  });
});

it('the JSON Schema refuses a wrong literal and a misspelt input', () => {
  expect(fitsSchema(graphOf({ n: { type: 'math.add', inputs: { a: 'one' } } }))).toBe(false);
  expect(fitsSchema(graphOf({ n: { type: 'math.add', inputs: { c: 1 } } }))).toBe(false);
});
