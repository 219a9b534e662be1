/** What a column holds, and the headings that say so once case, units and punctuation are gone. */
const HEADINGS = {
  x: /^((p|t|pos|position|point|points|coord|translation)?x(c|pos|coord|coordinate)?|prsrx|east|easting)$/,
  y: /^((p|t|pos|position|point|points|coord|translation)?y(c|pos|coord|coordinate)?|prsry|north|northing)$/,
  z: /^((p|t|pos|position|point|points|coord|translation)?z(c|pos|coord|coordinate)?|prsrz)$/,
  elevation: /^(ele|elev|elevation|alt|altitude)$/,
  longitude: /^(gps|decimal)?(lon|long|lng|longitude)$/,
  latitude: /^(gps|decimal)?(lat|latitude)$/,
  time: /^(t|time|times|timestamp|stamp|seconds)$/,
  qx: /^(q|qrs|quat|quaternion|rot|rotation|orientation)x$/,
  qy: /^(q|qrs|quat|quaternion|rot|rotation|orientation)y$/,
  qz: /^(q|qrs|quat|quaternion|rot|rotation|orientation)z$/,
  qw: /^(q|qrs|quat|quaternion|rot|rotation|orientation)w$/,
  w: /^w$/,
  other: /^(id|index|idx|no|nr|row|width|radius|weight|speed)$/,
};

export type Role = keyof typeof HEADINGS;

export function roleOf(heading: string): Role | undefined {
  const word = heading
    .slice(0, 100)
    .toLowerCase()
    .replace(/\[.*?\]|\(.*?\)/g, '')
    .trim()
    .replace(/[\s_/.-]+(in )?(m|mm|cm|km|um|µm|in|ft|metres|meters|deg|degrees|dd|s|sec|ms|us|ns)$/, '')
    .replace(/[^\p{L}\d]/gu, '');
  return (Object.keys(HEADINGS) as Role[]).find((role) => HEADINGS[role].test(word));
}
