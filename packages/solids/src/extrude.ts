import { unite } from "@knotwork/booleans";
import { lineSegment } from "@knotwork/curves";
import { scale, translation, type Vec3 } from "@knotwork/math";
import { draftFaces } from "@knotwork/reshaping";
import type { Sketch } from "@knotwork/sketch";
import { extrudedSurface } from "@knotwork/surfaces";
import {
  alterFace,
  type Edge,
  type Face,
  facesOf,
  makeEdge,
  mapFaces,
  type SolidBody,
  type Vertex,
} from "@knotwork/topology";
import { capWalls, moveProfile, profileOf, type Walling, wallOn, wallsBetween } from "./profile.ts";
import { requireSize } from "./sizes.ts";

export interface Extruding {
  /** Along the sketch's normal; may be negative. */
  readonly distance: number;
  /** Half of the distance lies on each side of the sketch. */
  readonly symmetric?: boolean;
  /** The angle by which the walls lean in as they leave the sketch; out, if negative. */
  readonly draft?: number;
}

/** The faces are `bottom` where the extrusion starts, `top` where it ends, and `side/<entity id>`. */
export function extrude(
  sketch: Sketch,
  { distance, symmetric = false, draft = 0 }: Extruding,
  name = "extrude",
): SolidBody {
  requireSize(Math.abs(distance), "distance");
  if (draft !== 0) {
    const halves = (symmetric ? [-distance / 2, distance / 2] : [distance]).map((part) =>
      drafted(sketch, part, draft, name),
    );
    return symmetric ? unite(halves[1], [mapFaces(halves[0], (face) => swapCaps(face, name))]) : halves[0];
  }
  const direction = scale(sketch.frame.z, Math.sign(distance));
  const profile = profileOf(sketch, direction);
  const heights = symmetric ? [-distance / 2, distance / 2] : [0, distance];
  const [low, high] = heights.map((height) => moveProfile(profile, translation(scale(sketch.frame.z, height))));
  return capWalls(low, high, [wallsBetween(low, high, straightWalling(direction), `${name}/side`)], name);
}

/** Walls may meet in a ridge or a point before the end, and then there is no `top`. */
function drafted(sketch: Sketch, distance: number, angle: number, name: string): SolidBody {
  const prism = extrude(sketch, { distance }, name);
  const walls = facesOf(prism).filter(({ names }) => names[0].startsWith(`${name}/side/`));
  return draftFaces(
    prism,
    walls,
    { origin: sketch.frame.origin, pull: scale(sketch.frame.z, distance), angle },
    { name },
  );
}

const swapCaps = (face: Face, name: string): Face =>
  face.names[0] === `${name}/top` ? alterFace(face, { names: [`${name}/bottom`] }) : face;

export function straightRail(low: Vertex, high: Vertex): Edge {
  return makeEdge(lineSegment(low.point, high.point), low, high, Math.max(low.tolerance, high.tolerance));
}

/** Walls along a unit `direction`. */
export function straightWalling(direction: Vec3): Walling {
  return {
    rail: straightRail,
    wall: (border) => wallOn(extrudedSurface(border.edge, direction), border, () => direction),
  };
}
