/** What a column holds, and the headings that say so once case, units and punctuation are gone. */
const HEADINGS = {
  x: /^((p|t|pos|(pose)?position|point|points|coord|translation)?x(c|pos|coord|coordinate)?|prsrx|east|easting)$/,
  y: /^((p|t|pos|(pose)?position|point|points|coord|translation)?y(c|pos|coord|coordinate)?|prsry|north|northing)$/,
  z: /^((p|t|pos|(pose)?position|point|points|coord|translation)?z(c|pos|coord|coordinate)?|prsrz)$/,
  elevation: /^(ele|elev|elevation|alt|altitude)$/,
  longitude: /^(gps|decimal)?(lon|long|lng|longitude)$/,
  latitude: /^(gps|decimal)?(lat|latitude)$/,
  time: /^(t|time|times|timestamp|stamp|seconds)$/,
  qx: /^(q|qrs|quat|quaternion|rot|rotation|(pose)?orientation)x$/,
  qy: /^(q|qrs|quat|quaternion|rot|rotation|(pose)?orientation)y$/,
  qz: /^(q|qrs|quat|quaternion|rot|rotation|(pose)?orientation)z$/,
  qw: /^(q|qrs|quat|quaternion|rot|rotation|(pose)?orientation)w$/,
  w: /^w$/,
  other: /^(id|index|idx|no|nr|row|part|width|radius|weight|speed)$/,
};

export type Role = keyof typeof HEADINGS;

export function roleOf(heading: string): Role | undefined {
  const word = heading
    .slice(0, 100)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\[.*?\]|\(.*?\)/g, '')
    .trim()
    .replace(/[\s_/.-]+(in )?(m|mm|cm|km|um|μm|in|ft|metres|meters|deg|degrees|dd|rad|s|sec|ms|us|μs|ns)$/, '')
    .replace(/[^\p{L}\d]/gu, '');
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(word));
}

/** The unit that a heading such as "X [mm]" or "time_ns" ends in. */
export const unitOf = (heading = ''): string | undefined =>
  /[[(_ /]([mcµμuk]?m|in|ft|deg|rad|[mµμun]?s)[\])]?$/i.exec(heading)?.[1].toLowerCase();
