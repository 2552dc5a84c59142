// The materials of the analysis views. They are made once, and steered through their uniforms.
import { Color, DoubleSide, ShaderMaterial, type Uniform, Vector3 } from "three";
import { RAMPS } from "./colors.ts";

const VERTEX = `
  #include <clipping_planes_pars_vertex>
  attribute float share;
  uniform vec3 centre;
  uniform float radius;
  varying vec3 facing, place;
  varying float level;
  void main() {
    facing = normalMatrix * normal;
    place = mat3(modelViewMatrix) * (position - centre) / radius;
    level = share;
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    gl_Position = projectionMatrix * mvPosition;
    #include <clipping_planes_vertex>
  }`;

/** All in the eye's frame, looking along −z. `band` is 1 on a share of each period, with edges a pixel wide. */
const COMMON = `
  #include <clipping_planes_pars_fragment>
  uniform float gain, turn;
  uniform vec3 stops[5];
  varying vec3 facing, place;
  varying float level;
  float band(float phase, float share) {
    float away = 2.0 * abs(fract(phase) - 0.5), pixel = fwidth(phase);
    return mix(1.0 - smoothstep(share - pixel, share + pixel, away), share, smoothstep(0.3, 0.6, pixel));
  }
  void main() {
    #include <clipping_planes_fragment>
    vec3 n = normalize(facing) * (gl_FrontFacing ? 1.0 : -1.0);
    vec3 up = vec3(sin(turn), cos(turn), 0.0);`;

const MAP = `
  float at = 4.0 * clamp(level, 0.0, 1.0);
  int stop = int(min(at, 3.0));
  vec3 color = mix(stops[stop], stops[stop + 1], at - float(stop)) * (0.8 + 0.2 * n.z);`;

const COLORING = {
  // Lines of equal slope towards a light that is infinitely far.
  zebra: `
    float light = band(18.0 * gain * asin(clamp(dot(n, up), -1.0, 1.0)), 0.5);
    vec3 color = mix(vec3(0.08, 0.09, 0.12), vec3(0.98), light);`,
  // The mirror image of parallel tubes on a cylinder of three times the part's radius.
  reflection: `
    vec3 ray = reflect(vec3(0.0, 0.0, -1.0), n);
    vec2 from = vec2(dot(place, up), place.z), along = normalize(vec2(dot(ray, up), ray.z));
    float ahead = dot(from, along);
    vec2 hit = from + along * (sqrt(ahead * ahead + 9.0 - dot(from, from)) - ahead);
    float light = band(floor(48.0 * gain) * atan(hit.x, hit.y) / 6.2831853, 0.14);
    vec3 color = mix(vec3(0.07, 0.16, 0.33) * (0.7 + 0.9 * n.z), vec3(1.0), light);`,
  curvature: MAP,
  movement: MAP,
};

export type SkinView = keyof typeof COLORING;

export const lighting = {
  gain: { value: 1 },
  turn: { value: 0 },
  centre: { value: new Vector3() },
  radius: { value: 1 },
};

const materials = new Map<SkinView, ShaderMaterial>();

export function skinMaterial(view: SkinView): ShaderMaterial {
  const ramp = view === "movement" ? RAMPS.movement : RAMPS.curvature;
  const stops: Pick<Uniform, "value"> = { value: ramp.map((stop) => new Color(stop).convertLinearToSRGB()) };
  const material =
    materials.get(view) ??
    new ShaderMaterial({
      clipping: true,
      side: DoubleSide,
      polygonOffset: true,
      polygonOffsetFactor: 1,
      polygonOffsetUnits: 4,
      uniforms: { ...lighting, stops },
      vertexShader: VERTEX,
      fragmentShader: `${COMMON}${COLORING[view]} gl_FragColor = vec4(color, 1.0); }`,
    });
  materials.set(view, material);
  return material;
}
