/** `place` maps a mark's own coordinates to pixels from the middle of the picture, and to depth from −1 to 1. */
const VERTEX = `
precision highp float;
uniform mat4 place;
uniform vec2 halfSize;
uniform float width;
in vec3 position;
vec3 toScreen(vec3 point) { return (place * vec4(point, 1.0)).xyz; }
vec4 toClip(vec3 point) { return vec4(point.xy / halfSize, point.z, 1.0); }
`;

const FRAGMENT = `
precision highp float;
uniform vec4 paint;
uniform float width;
out vec4 result;
void cover(float inside) {
  float share = clamp(inside + 0.5, 0.0, 1.0);
  if (share < 0.04) discard;
  result = vec4(paint.rgb, paint.a * share);
}
`;

/** A quad along each segment. `spot` is in pixels along and across it, and `span` is its length. */
const SEGMENT = `${VERTEX}
in vec3 tail;
in vec3 tip;
out vec2 spot;
out float span;
void main() {
  vec3 a = toScreen(tail), b = toScreen(tip);
  span = length(b.xy - a.xy);
  vec2 along = span > 1e-6 ? (b.xy - a.xy) / span : vec2(1.0, 0.0);
  float reach = width / 2.0 + 1.0;
  vec3 end = position.x < 0.0 ? a : b;
  spot = position.xy * reach + vec2(position.x < 0.0 ? 0.0 : span, 0.0);
  gl_Position = toClip(end + vec3(reach * (position.x * along + position.y * vec2(-along.y, along.x)), 0.0));
}`;

const segmentFragment = (inside: string) => `${FRAGMENT}
in vec2 spot;
in float span;
void main() { cover(${inside}); }`;

export const SHADERS = {
  dots: {
    vertexShader: `${VERTEX} void main() { gl_Position = toClip(toScreen(position)); gl_PointSize = width + 1.0; }`,
    fragmentShader: `${FRAGMENT} void main() { cover(width / 2.0 - length(gl_PointCoord - 0.5) * (width + 1.0)); }`,
  },
  lines: {
    vertexShader: SEGMENT,
    fragmentShader: segmentFragment('width / 2.0 - length(vec2(spot.x - clamp(spot.x, 0.0, span), spot.y))'),
  },
  heads: {
    vertexShader: SEGMENT,
    fragmentShader: segmentFragment(
      'min(0.36 * (span + 2.0 - spot.x) - abs(spot.y), spot.x - span + min(1.1 * width, 0.4 * span))',
    ),
  },
  faces: {
    vertexShader: `${VERTEX}
uniform mat3 turn;
in vec3 normal;
out vec3 facing;
out vec3 seen;
void main() {
  facing = turn * normal;
  seen = turn * position;
  gl_Position = toClip(toScreen(position));
}`,
    fragmentShader: `${FRAGMENT}
in vec3 facing;
in vec3 seen;
void main() {
  vec3 facet = cross(normalize(dFdx(seen)), normalize(dFdy(seen)));
  vec3 n = normalize(dot(facing, facing) > 0.01 ? facing : facet);
  if (dot(n, facet) < 0.0) n = -n;
  float light = 0.44 + 0.46 * max(0.0, dot(n, vec3(-0.4, 0.58, 0.71))) + 0.18 * n.z;
  float gloss = 0.16 * pow(max(0.0, dot(n, vec3(-0.216, 0.313, 0.925))), 40.0);
  result = vec4(paint.rgb * light + gloss, paint.a);
}`,
  },
};
