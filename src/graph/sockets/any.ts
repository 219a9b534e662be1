import * as z from 'zod/mini';
import { defineSocket, excerpt, type Socket } from '../socket.ts';
import type { Value } from '../value.ts';
import { booleanSocket, numberSocket, textSocket } from './basic.ts';
import { curveSocket } from './curve.ts';
import { pointSocket, pointsSocket } from './points.ts';
import { conicSocket, quadricSocket } from './quadric.ts';
import { meshSocket, patchSocket, surfaceSocket } from './surface.ts';

/** The types that a literal can be told to have from its form alone. */
export const RECOGNIZABLE: readonly Socket<unknown>[] = [
  numberSocket,
  booleanSocket,
  textSocket,
  pointSocket,
  pointsSocket,
  curveSocket,
  conicSocket,
  quadricSocket,
  patchSocket,
  surfaceSocket,
  meshSocket,
];

/**
 * A socket for values of several types, which the node receives and gives with their tags. `admits` names the types.
 * On a `list` port that admits every type, a packed sequence arrives as its items.
 */
export function defineUnionSocket(name: string, admits: readonly string[] | 'all'): Socket<Value> {
  const expects = admits === 'all' ? 'any value' : `one of: ${admits.join(', ')}`;
  const candidates = RECOGNIZABLE.filter(({ info }) => admits === 'all' || admits.includes(info.name));
  function fromJSON(json: unknown): Value {
    // Without a type to go by, [1, 2, 3] is three numbers where numbers are welcome, and [[1, 2]] is one point.
    const flat = Array.isArray(json) && json.every((entry) => typeof entry === 'number');
    const listed = flat && candidates.includes(numberSocket);
    const socket = listed ? undefined : candidates.find(({ form }) => z.safeParse(form, json).success);
    if (socket) return { type: socket.info.name, data: socket.fromJSON(json) };
    if (Array.isArray(json)) return { items: json.map(fromJSON) };
    throw new Error(`expected ${expects}, but found ${excerpt(json)}`);
  }
  const untagged = () => {
    throw new Error(`a value on a "${name}" socket is written by the type in its tag`);
  };
  return defineSocket<Value>({
    name,
    color: '#9aa0a8',
    expects,
    admits,
    form: z.unknown(),
    fromJSON,
    toJSON: untagged,
    describe: untagged,
  });
}

export const anySocket = defineUnionSocket('any', 'all');
