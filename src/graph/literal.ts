import { checkLimit } from './limits.ts';
import type { Json, Socket } from './socket.ts';
import type { Value } from './value.ts';

/** Whether arrays nest deeper than in one value of this rank. */
function nestsDeeper(json: Json, rank: number): json is readonly Json[] {
  if (!Array.isArray(json)) return false;
  if (rank === 0) return true;
  const [first] = json;
  return rank === 1
    ? first === undefined || (typeof first === 'object' && first !== null)
    : nestsDeeper(first, rank - 1) && first.length > 0;
}

function parse(json: Json, socket: Socket<unknown>): Value {
  const { name, rank, admits } = socket.info;
  if (admits) return socket.fromJSON(json) as Value;
  if (nestsDeeper(json, rank) && !(socket.packing && json.length === 0)) {
    checkLimit('listLength', json.length, 'this list');
    const items = json.map((item, index) => {
      try {
        return parse(item, socket);
      } catch (error) {
        throw new Error(`item ${index}: ${(error as Error).message}`);
      }
    });
    return { items };
  }
  // One item will do for a packed sequence, as it does on a wire.
  const single =
    socket.packing && json !== null && !nestsDeeper(json, rank - 1) && !(Array.isArray(json) && json.length === 0);
  if (single && socket.packing?.item.form.safeParse(json).success) return parse(json, socket.packing.item);
  return { type: name, data: socket.fromJSON(json) };
}

const parsed = new WeakMap<object, { socket: Socket<unknown>; value: Value }>();

/**
 * The value of a literal: one of the socket's type, or a list of them.
 * @throws Error that says what was expected and what was found
 */
export function parseLiteral(json: Json, socket: Socket<unknown>): Value {
  if (typeof json !== 'object' || json === null) return parse(json, socket);
  const known = parsed.get(json);
  if (known?.socket === socket) return known.value;
  const value = parse(json, socket);
  parsed.set(json, { socket, value });
  return value;
}
