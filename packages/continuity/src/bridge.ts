// A surface between two edges that continues the faces beside them.
import { KnotworkError } from "@knotwork/core/errors";
import { approximateSpline, clampedKnots } from "@knotwork/curves/basis";
import { addScaled, distance, LINEAR_RESOLUTION, negate, type Vec3 } from "@knotwork/math";
import { findSelfIntersection, type NurbsSurface, surfaceFromControls, wholePatch } from "@knotwork/surfaces";
import { type Edge, type Face, type SheetBody, sheetFromFaces, sheetFromPatches } from "@knotwork/topology";
import { nurbsOf, subdivide } from "./joins/piece.ts";
import { type EdgeRim, rimPoint, rimsOf } from "./joins/rim.ts";
import { acrossAt, curvatureAcross, spotOn } from "./joins/spot.ts";
import { type JoinErrors, type Level, ORDER, positive } from "./limits.ts";
import { matchSheets } from "./match/sheets.ts";

/** An edge, and the face that the bridge continues beyond it. */
export interface Bank {
  readonly face: Face;
  readonly edge: Edge;
}

export interface BridgeOptions {
  /** By default G2. */
  readonly level?: Level;
  /** How far the bridge keeps the directions of its banks. By default 1. */
  readonly bulge?: number;
  readonly limits?: Partial<JoinErrors>;
}

/** The first fit strays by this share of the bridge's width; matching then brings it within the limits. */
const ROUGH_FIT = 1e-4;
const PROBES = /* @__PURE__ */ subdivide([0, 1], 16);

/** A sheet of one face, called `name`, that meets both banks within the limits. It faces the way of the first. */
export function bridgeEdges(first: Bank, second: Bank, name: string, options: BridgeOptions = {}): SheetBody {
  const { level = "G2", limits } = options;
  const bulge = positive(options.bulge ?? 1, "bulge");
  const [from, to] = [rimOf(first), rimOf(second)];
  const across = pairing(from, to);
  const widths = PROBES.map((t) => distance(rimPoint(from, t), rimPoint(to, across(t))));
  const [narrowest, widest] = [Math.min(...widths), Math.max(...widths)];
  if (narrowest <= Math.max(1e-3 * widest, 100 * LINEAR_RESOLUTION)) {
    const message =
      "The edges touch, so there is no room for a bridge. Trim one face back, or match the faces instead.";
    throw new KnotworkError("edges-touch", message, { point: rimPoint(from, PROBES[widths.indexOf(narrowest)]) });
  }
  const section = (t: number): number[] => {
    const speed = bulge * distance(rimPoint(from, t), rimPoint(to, across(t)));
    const [near, far] = [approach(from, t, speed, ORDER[level]), approach(to, across(t), speed, ORDER[level])];
    return [...near, ...far.reverse()].flat();
  };
  const surface = surfaceThrough(section, 2 * ORDER[level] + 1, ROUGH_FIT * narrowest);
  const patch = { ...wholePatch(surface), flipped: from.forward !== first.face.flipped };
  const crossing = findSelfIntersection(surface, patch.box);
  if (crossing) {
    const message = "The bridge would pass through itself. Lower the bulge, or pick edges that face each other.";
    throw new KnotworkError("self-intersection", message, { argument: "bulge", point: crossing.point });
  }
  const rough = sheetFromPatches([patch], name);
  const banks = new Map([[`${name}'s banks`, sheetFromFaces([...new Set([first.face, second.face])])]]);
  const reach = narrowest / 50;
  const settings = { level, limits, maxDeviation: reach, searchDistance: reach };
  return matchSheets(new Map([[name, rough]]), banks, settings).bodies.get(name) ?? rough;
}

function rimOf({ face, edge }: Bank): EdgeRim {
  const [name] = face.names;
  const rim = rimsOf({ body: name, name, face, surface: nurbsOf(face) }).find((each) => each.edge === edge);
  if (rim) return rim;
  throw new KnotworkError("invalid-argument", `The edge doesn't bound the face "${name}".`, { face: name });
}

/** The place on the second rim that lies across from each of the first, with the least twist. */
function pairing(from: EdgeRim, to: EdgeRim): (t: number) => number {
  const areRings = [from, to].every(({ edge }) => edge.start === edge.end);
  const shifts = areRings ? subdivide([0, 1], 360).slice(0, -1) : [0];
  const maps = [1, -1].flatMap((sense) =>
    shifts.map((shift) => (t: number) => {
      const place = shift + (sense > 0 ? t : 1 - t);
      return place > 1 ? place - 1 : place;
    }),
  );
  const costs = maps.map((map) =>
    PROBES.reduce((sum, t) => sum + distance(rimPoint(from, t), rimPoint(to, map(t))), 0),
  );
  return maps[costs.indexOf(Math.min(...costs))];
}

/** The first control points of a Bézier curve of degree 2 · order + 1 that leaves the face as it bends there. */
function approach(rim: EdgeRim, t: number, speed: number, order: number): Vec3[] {
  const spot = spotOn(rim, t);
  const outward = acrossAt(spot, rim.forward ? negate(spot.tangent) : spot.tangent);
  const degree = 2 * order + 1;
  const leg = speed / degree;
  const rise = (curvatureAcross(spot, spot.tangent) * speed * leg) / (degree - 1);
  const third = addScaled(addScaled(spot.point, outward, 2 * leg), spot.normal, rise);
  return [spot.point, addScaled(spot.point, outward, leg), third].slice(0, order + 1);
}

/** u runs along the edges, and v through the control points of each section. */
function surfaceThrough(section: (t: number) => number[], degree: number, tolerance: number): NurbsSurface {
  const rows = approximateSpline(section, 5, clampedKnots(5, subdivide([0, 1], 4)), tolerance);
  const controls = new Float64Array((4 * rows.controls.length) / 3).fill(1);
  for (let i = 0; 3 * i < rows.controls.length; i++) controls.set(rows.controls.subarray(3 * i, 3 * i + 3), 4 * i);
  return surfaceFromControls(5, degree, rows.knots, clampedKnots(degree, [0, 1]), controls);
}
