import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../nodes/index.ts';
import { graphSchema } from '../src/graph/json-schema.ts';
import { planDocument } from '../src/graph/plan.ts';
import { Registry } from '../src/graph/registry.ts';
import { asksForSomething, completeStep, isStepDone, tutorialSteps } from '../src/graph/tutorial.ts';
import { structuralFaults } from '../src/graph/validate.ts';
import { examples, tutorials } from './support/examples.ts';
import { graphOf, runGraph } from './support/run.ts';

const registry = new Registry(builtinNodes);
const fitsSchema = new Ajv2020({ strict: false, inlineRefs: false, allErrors: true }).compile(graphSchema(registry));

describe.each([...examples, ...tutorials])('the example %s', (_name, document) => {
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

it.each(tutorials)(
  'the tutorial %s asks for something new at each step, and runs after it',
  async (_name, document) => {
    let graph = document;
    for (const step of tutorialSteps(document)) {
      expect(isStepDone(step, graph, graph)).toBe(!asksForSomething(step));
      const next = completeStep(step, graph, graph);
      expect(isStepDone(step, next, graph)).toBe(true);
      await runGraph(next);
      graph = next;
    }
  },
);
