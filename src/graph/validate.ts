import { coerce } from './coerce.ts';
import { FORMAT_VERSION, type GraphDocument } from './document.ts';
import { describeFault } from './executor.ts';
import { parseLiteral } from './literal.ts';
import type { Fault, Plan, Step } from './plan.ts';
import type { Registry } from './registry.ts';

function collect(plan: Plan, faultsOf: (step: Step) => readonly Fault[]): string[] {
  return [...plan.steps.values()].flatMap((step) =>
    faultsOf(step).map((fault) => describeFault(step.id, step.type, fault)),
  );
}

/** What is wrong with the graph itself: unknown types and ports, mistyped wires and cycles. */
export function structuralFaults(plan: Plan): string[] {
  return collect(plan, ({ fault, strays }) => (fault ? [fault, ...strays] : strays));
}

/** Literals that their inputs would refuse, and inputs that lack a value, found without running anything. */
export function literalFaults(plan: Plan, registry: Registry): string[] {
  return collect(plan, ({ type, feeds, relay, fault }) =>
    feeds.flatMap(({ name, sources, literal }) => {
      const port = registry.node(type)?.inputs[name];
      if (!port || relay || fault || sources.length > 0) return [];
      if (literal === undefined) return port.optional ? [] : [{ input: name, message: 'needs a value or a wire' }];
      try {
        const values = [parseLiteral(literal, port.socket)];
        for (const value of values) {
          const coerced = coerce(value, port, registry);
          if ('each' in coerced) for (const item of coerced.each) values.push(item);
        }
        return [];
      } catch (error) {
        return [{ input: name, message: (error as Error).message }];
      }
    }),
  );
}

export function versionNotice({ version }: GraphDocument): string | undefined {
  if (version <= FORMAT_VERSION) return undefined;
  return `the graph has format version ${version}, and this release knows version ${FORMAT_VERSION}: parts of it may be ignored`;
}
