import * as z from 'zod/mini';
import type { Profile } from '../drawing.ts';
import { defineSocket } from '../socket.ts';

const column = z.object({ label: z.string(), values: z.array(z.number()) });
const profileForm = z.object({ x: column, series: z.array(column) });

const read = ({ label, values }: z.infer<typeof column>) => ({ label, values: Float64Array.from(values) });
const write = ({ label, values }: Profile['x']) => ({ label, values: Array.from(values) });

export const profileSocket = defineSocket<Profile, z.infer<typeof profileForm>>({
  name: 'profile',
  color: '#d1604f',
  expects: 'a profile { "x": { "label", "values" }, "series": [{ "label", "values" }, …] }',
  form: profileForm,
  fromJSON({ x, series }) {
    const odd = series.find(({ values }) => values.length !== x.values.length);
    if (odd) throw new Error(`"${odd.label}" has ${odd.values.length} values, but the axis has ${x.values.length}`);
    return { x: read(x), series: series.map(read) };
  },
  toJSON: ({ x, series }) => ({ x: write(x), series: series.map(write) }),
  describe: ({ x, series }) => `${series.map(({ label }) => label).join(', ')} against ${x.label}`,
  draw: (profile) => [{ kind: 'plot', profile }],
});
