import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { builtinNodes } from '../nodes/index.ts';
import { galleryEntries } from '../scripts/build/gallery-index.ts';
import { graphSchema } from '../src/graph/json-schema.ts';
import { planDocument } from '../src/graph/plan.ts';
import { Registry } from '../src/graph/registry.ts';
import { asksForSomething, completeStep, isStepDone, stepTarget, tutorialSteps } from '../src/graph/tutorial.ts';
import { structuralFaults } from '../src/graph/validate.ts';
import { examples, tutorials } from './support/examples.ts';
import { graphOf, runGraph } from './support/run.ts';

const registry = new Registry(builtinNodes);
const fitsSchema = new Ajv2020({ strict: false, inlineRefs: false, allErrors: true }).compile(graphSchema(registry));

describe.each([...examples, ...tutorials])('the example %s', (_name, document) => {
  it('has a title, a description, sound wiring, and fits the JSON Schema', () => {
    expect(document.title).toBeTruthy();
    expect(document.description).toBeTruthy();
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
      const target = stepTarget(step, next);
      if (step.at ?? step.set) expect(target).toBeDefined();
      if (target?.port) expect(registry.catalog.node(next.nodes[target.node].type).inputs).toHaveProperty(target.port);
      expect(isStepDone(step, next, graph)).toBe(true);
      await runGraph(next);
      graph = next;
    }
  },
);

it('a step points at the handles that it names, or at those that it moves', () => {
  const graph = graphOf({
    'a.b': {
      type: 'input.points',
      inputs: {
        points: [
          [0, 0],
          [1, 1],
        ],
      },
    },
  });
  const handles = (step) => stepTarget({ text: '', ...step }, graph).handles;
  expect(handles({ at: 'a.b' })).toEqual([]);
  expect(handles({ at: 'a.b.points' })).toEqual([[]]);
  expect(handles({ at: 'a.b.points[0]' })).toEqual([[0]]);
  expect(
    handles({
      set: 'a.b.points',
      to: [
        [0, 0],
        [1, 2],
      ],
    }),
  ).toEqual([[1]]);
});

describe('the gallery', () => {
  const entries = galleryEntries();

  it('has every node type in an example or a tutorial, and every node type has help', () => {
    const used = new Set(entries.flatMap(({ types }) => types));
    const { nodes } = registry.catalog.data;
    expect(nodes.map(({ type }) => type).filter((type) => !used.has(type))).toEqual([]);
    expect(nodes.filter(({ help }) => !/\w+ \w+/.test(help)).map(({ type }) => type)).toEqual([]);
  });

  it('has the tutorials first, and no name or title twice', () => {
    expect(entries.map(({ steps }) => steps > 0)).toEqual([...tutorials.map(() => true), ...examples.map(() => false)]);
    for (const field of ['name', 'title']) {
      const values = entries.map((entry) => entry[field]);
      expect(values.filter((value, i) => values.indexOf(value) < i)).toEqual([]);
    }
  });
});
