// Meshes one octant of a superquadric as a grid of flat trapezoids, and mirrors it into the other seven.
import { KnotworkError } from "@knotwork/core/errors";
import { hypot, lerp, negate, normalize, pow, scaling, type Vec2, type Vec3 } from "@knotwork/math";
import { type MeshBody, requireTriangleCount } from "../body.ts";
import { joinMeshes, weld } from "../rebuild.ts";
import { transformMesh } from "../transform.ts";
import { type Station, sampleArc } from "./arcs.ts";
import { productNormal, productPoint, type Superquadric } from "./shape.ts";

export const MIN_EXPONENT = 0.01;
export const MAX_EXPONENT = 8;
/** However coarse the tolerance, a small shape keeps its form. */
const COARSEST_SHARE = 0.01;
/** Two sheets are meshed a little past their caps, and then cut. */
const OVERSHOOT = 1.01;
/** A hyperboloid may be this many times as long as its radius. */
const MAX_SLENDERNESS = 30;

export interface SuperquadricOptions {
  /** The greatest distance between the mesh and the surface, in mm. */
  readonly tolerance: number;
  /** For a hyperboloid, the distance between its flat caps: along z for one sheet, along x for two. */
  readonly length?: number;
}

interface Corner {
  readonly point: Vec3;
  readonly normal: Vec3;
}

/** Anticlockwise seen from outside. */
interface Facet {
  readonly corners: readonly Corner[];
  readonly isCap: boolean;
}

/** A closed mesh with the surface's true normals. Its faces are `name/side` and, on a hyperboloid, `name/caps`. */
export function meshSuperquadric(shape: Superquadric, options: SuperquadricOptions, name = "superquadric"): MeshBody {
  check(shape, options);
  const tolerance = Math.min(options.tolerance, COARSEST_SHARE * Math.min(...shape.radii));
  const facets = octantOf(shape, (options.length ?? 0) / 2, tolerance / 2);
  const corners = facets.flatMap((facet) => facet.corners);
  const octant = weld({
    kind: "mesh",
    positions: Float64Array.from(corners.flatMap((corner) => corner.point)),
    normals: Float32Array.from(corners.flatMap((corner) => corner.normal)),
    triangles: Uint32Array.from(corners.keys()),
    faces: [{ name: `${name}/side` }, { name: `${name}/caps` }],
    faceOf: Uint32Array.from(facets, (facet) => Number(facet.isCap)),
  });
  const signs = [1, -1].flatMap((x) => [1, -1].flatMap((y) => [1, -1].map((z): Vec3 => [x, y, z])));
  const whole = joinMeshes(signs.map((factors) => transformMesh(octant, scaling([0, 0, 0], factors))));
  return { ...weld({ ...whole, faceOf: whole.faceOf.map((face) => face % octant.faces.length) }), uncrossed: true };
}

function check(shape: Superquadric, { tolerance, length = 0 }: SuperquadricOptions): void {
  function need(holds: boolean, argument: string, rule: string): void {
    if (!holds) throw new KnotworkError("bad-size", `${argument} must be ${rule}.`, { argument });
  }
  const { radii, exponents, type } = shape;
  need(
    radii.every((radius) => radius >= 1e-6 && radius < Infinity),
    "radii",
    "at least 0.000001 mm",
  );
  need(
    exponents.every((it) => it >= MIN_EXPONENT && it <= MAX_EXPONENT),
    "exponents",
    `from ${MIN_EXPONENT} to ${MAX_EXPONENT}`,
  );
  need(tolerance > 0, "tolerance", "above zero");
  if (type === "toroid") need(shape.ring >= 1, "ring", "at least 1, or the tube would pass through itself");
  if (type !== "one-sheet" && type !== "two-sheets") return;
  const [radius, least] = type === "one-sheet" ? [radii[2], 0] : [radii[0], 2 * radii[0]];
  const most = MAX_SLENDERNESS * radius;
  need(length > least && length <= most, "length", `above ${least} mm and at most ${most} mm for these radii`);
}

/** Half of the error goes to the profile and half to the section, so `tolerance` is that of each. */
function octantOf(shape: Superquadric, reach: number, tolerance: number): Facet[] {
  const { radii, exponents } = shape;
  const [a, b, c] = radii;
  const [e1, e2] = exponents;
  const profileTo = (width: number, end?: Vec2) => sampleArc({ exponent: e1, scales: [width, c], end }, tolerance);
  const sectionTo = (scale: number, end?: Vec2) =>
    sampleArc({ exponent: e2, scales: [a * scale, b * scale], end }, tolerance);
  const widest = e2 < 1 ? hypot(a, b) : Math.max(a, b);
  switch (shape.type) {
    case "ellipsoid":
      return grid(radii, profileTo(widest), sectionTo(1));
    case "toroid": {
      const quarter = profileTo(widest);
      const side = (sign: number): Station[] =>
        quarter.map(({ point, normal }) => ({
          point: [shape.ring + sign * point[0], point[1]],
          normal: [sign * normal[0], normal[1]],
        }));
      return [side(1), side(-1).reverse()].flatMap((profile) => grid(radii, profile, sectionTo(shape.ring + 1)));
    }
    case "one-sheet": {
      const rim: Vec2 = [pow(1 + pow(reach / c, 2 / e1), e1 / 2), reach / c];
      const cap = [rim, [0, rim[1]] as const].map((point): Station => ({ point, normal: [0, 1] }));
      const section = sectionTo(rim[0]);
      return [...grid(radii, profileTo(widest, rim), section), ...grid(radii, cap, section, true)];
    }
    case "two-sheets": {
      const far = (OVERSHOOT * reach) / a;
      const endOf = (exponent: number): Vec2 => [far, pow(pow(far, 2 / exponent) - 1, exponent / 2)];
      const facets = grid(radii, profileTo(far * hypot(a, b), endOf(e1)), sectionTo(far, endOf(e2)));
      // The gradient points into the cups.
      const turned = ({ corners }: Facet) => corners.map(({ point, normal }) => ({ point, normal: negate(normal) }));
      return facets.flatMap((facet) => cutAndCap(turned(facet).reverse(), reach));
    }
  }
}

function grid(radii: Vec3, profile: readonly Station[], section: readonly Station[], isCap = false): Facet[] {
  requireTriangleCount(16 * (profile.length - 1) * (section.length - 1), "Raise the tolerance.");
  const rows = profile.map((level) =>
    section.map(({ point, normal }) => ({
      point: productPoint(radii, level.point, point),
      normal: productNormal(radii, level.normal, normal),
    })),
  );
  return rows.slice(1).flatMap((upper, row) =>
    upper.slice(1).flatMap((_, column) => [
      { corners: [rows[row][column], rows[row][column + 1], upper[column + 1]], isCap },
      { corners: [rows[row][column], upper[column + 1], upper[column]], isCap },
    ]),
  );
}

/** What lies of a triangle before x = `reach`, and the wedge of the cap from its cut edge to the x axis. */
function cutAndCap(corners: readonly Corner[], reach: number): Facet[] {
  const isKept = ({ point }: Corner): boolean => point[0] <= reach;
  const kept: Corner[] = [];
  const cuts: Vec3[] = [];
  corners.forEach((from, index) => {
    const to = corners[(index + 1) % 3];
    if (isKept(from)) kept.push(from);
    if (isKept(from) === isKept(to)) return;
    // Always from the kept end, so that both triangles on an edge get the same bits.
    const [near, far] = isKept(from) ? [from, to] : [to, from];
    const share = (reach - near.point[0]) / (far.point[0] - near.point[0]);
    const [, y, z] = lerp(near.point, far.point, share);
    cuts[Number(isKept(from))] = [reach, y, z];
    kept.push({ point: [reach, y, z], normal: normalize(lerp(near.normal, far.normal, share)) });
  });
  const sides = kept.slice(2).map((last, index) => ({ corners: [kept[0], kept[index + 1], last], isCap: false }));
  if (cuts.length === 0) return sides;
  const wedge = [...cuts, [reach, 0, 0] as const].map((point): Corner => ({ point, normal: [1, 0, 0] }));
  return [...sides, { corners: wedge, isCap: true }];
}
