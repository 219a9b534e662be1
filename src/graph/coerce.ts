import { checkLimit } from './limits.ts';
import type { InputPort } from './node.ts';
import type { Registry } from './registry.ts';
import { excerpt, type Socket } from './socket.ts';
import { type Item, isList, leaves, type Value } from './value.ts';

/** A value as the argument that a port wants, or as several values to run the node on one by one. */
export type Coerced = { readonly argument: unknown } | { readonly each: readonly Value[] };

/** The item as this socket's data, if it is of that type or widens to it. */
function convert(item: Value, socket: Socket<unknown>): { argument: unknown } | undefined {
  if (isList(item)) return undefined;
  const { name, admits } = socket.info;
  if (admits) return admits === 'all' || admits.includes(item.type) ? { argument: item } : undefined;
  if (item.type === name) return { argument: item.data };
  const conversion = socket.conversions.find(({ from }) => from.info.name === item.type);
  return conversion && { argument: conversion.convert(item.data) };
}

/** The items of a packed sequence. */
export function unpack({ type, data }: Item, registry: Registry): Item[] | undefined {
  const { packing } = registry.socket(type);
  if (!packing) return undefined;
  const items = packing.unpack(data);
  checkLimit('listLength', items.length, 'taken item by item, this sequence');
  return items.map((item) => ({ type: packing.item.info.name, data: item }));
}

function coerceOne(value: Value, socket: Socket<unknown>, registry: Registry): Coerced {
  const whole = convert(value, socket);
  if (whole) return whole;
  if (!isList(value) && !registry.catalog.flows(value.type, socket.info.name)) {
    throw new Error(`expected ${socket.info.expects}, but got ${value.type}: ${registry.describe(value)}`);
  }
  const items = isList(value) ? value.items : (unpack(value, registry) ?? [value]);
  const { packing } = socket;
  if (packing) {
    const converted = items.map((item) => convert(item, packing.item));
    if (converted.every((item) => item !== undefined))
      return { argument: packing.pack(converted.map(({ argument }) => argument)) };
  }
  return { each: items };
}

function coerceList(value: Value, socket: Socket<unknown>, registry: Registry): Coerced {
  const { admits } = socket.info;
  if (admits === 'all') return { argument: isList(value) ? value.items : (unpack(value, registry) ?? [value]) };
  if (admits) {
    const gathered = leaves(value).flatMap((item) => {
      const coerced = coerceOne(item, socket, registry);
      return 'each' in coerced ? coerced.each : [item];
    });
    return { argument: gathered };
  }
  const outer = coerceOne(value, socket, registry);
  if ('argument' in outer) return { argument: [outer.argument] };
  const inner = outer.each.map((item) => coerceOne(item, socket, registry));
  return inner.every((item) => 'argument' in item) ? { argument: inner.map(({ argument }) => argument) } : outer;
}

function checkBounds(data: unknown, { min, max, positive, integer, choices }: InputPort): void {
  let demand: string | undefined;
  if (typeof data === 'number') {
    if (integer && !Number.isInteger(data)) demand = 'a whole number';
    else if (positive && data <= 0) demand = 'greater than 0';
    else if (min !== undefined && data < min) demand = `at least ${min}`;
    else if (max !== undefined && data > max) demand = `at most ${max}`;
  } else if (typeof data === 'string' && choices && !choices.includes(data)) demand = `one of ${choices.join(', ')}`;
  if (demand) throw new Error(`must be ${demand}, but is ${excerpt(data)}`);
}

/** @throws Error when the value is of the wrong type or outside the port's bounds */
export function coerce(value: Value, port: InputPort, registry: Registry): Coerced {
  const coerced = (port.list ? coerceList : coerceOne)(value, port.socket, registry);
  if ('each' in coerced) return coerced;
  const { argument } = coerced;
  if (port.list || argument instanceof Float64Array) for (const item of argument as unknown[]) checkBounds(item, port);
  else checkBounds(argument, port);
  return coerced;
}
