import type { NodeResult } from './executor.ts';
import type { Values } from './mapping.ts';
import type { InspectedValue, Inspection } from './protocol.ts';
import type { Registry } from './registry.ts';
import type { Json } from './socket.ts';
import { isList, type Value } from './value.ts';

const typeOf = (value: Value | undefined): string =>
  !value ? 'any' : isList(value) ? typeOf(value.items[0]) : value.type;

function inspectValue(value: Value, registry: Registry, limit: number): InspectedValue {
  let truncated = false;
  const head = <T>(items: readonly T[]) => {
    truncated ||= items.length > limit;
    return items.slice(0, limit);
  };
  const shorten = (json: Json | undefined): Json => {
    if (Array.isArray(json)) return head(json).map(shorten);
    if (typeof json !== 'object' || json === null) return json ?? null;
    const fields = Object.entries(json).filter(([, field]) => field !== undefined);
    return Object.fromEntries(fields.map(([key, field]) => [key, shorten(field)]));
  };
  const json = shorten(registry.toJSON(isList(value) ? { items: head(value.items) } : value));
  return { type: typeOf(value), summary: registry.describe(value), json, truncated };
}

/** A node's values in their JSON forms, with no array longer than `limit`. */
export function inspectResult({ inputs, outputs }: NodeResult, registry: Registry, limit: number): Inspection {
  const inspect = (values: Values) =>
    Object.fromEntries(Object.entries(values).map(([name, value]) => [name, inspectValue(value, registry, limit)]));
  return { inputs: inspect(inputs), outputs: inspect(outputs) };
}
