import { curvePoint } from "@knotwork/curves";
import { addScaled, clamp, distance, LINEAR_RESOLUTION } from "@knotwork/math";
import { JOIN_TOLERANCE } from "@knotwork/sketch";
import { type Extent, offsetPatch, type Patch, surfaceDomain } from "@knotwork/surfaces";
import {
  alterFace,
  coedgeEnd,
  coedgeStart,
  type Edge,
  type EdgeUse,
  type Face,
  faceParameterBox,
  facesOf,
  makeEdge,
  makeFace,
  makeVertex,
  namesOf,
  pointAt,
  replaceCoedges,
  runsForward,
  type SheetBody,
  type SolidBody,
  sheetFromFaces,
  stitch,
  turnOver,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";
import { solidFromFaces } from "@knotwork/trimming";
import { straightRail } from "../extrude.ts";
import { requireSize } from "../sizes.ts";
import { requireSound } from "../sound.ts";
import { creaseError, LIFT_TOLERANCE, liftEdge, normalNear } from "./lift.ts";

/** How many points along an edge are compared. */
const GAP_SAMPLES = 16;
/** The greatest gap may lie between the samples, so a tolerance is this many times the greatest one seen. */
const GAP_MARGIN = 2;

/**
 * The solid between a sheet and its offset towards its front, or its back for a negative `thickness`.
 * The sheet may be trimmed, but its faces must meet without a crease. They keep their names; the new faces are
 * `top/<face name>` and `side/<edge name>`.
 */
export function thicken(sheet: SheetBody, thickness: number, name = "thicken"): SolidBody {
  const height = Math.abs(thickness);
  requireSize(height, "thickness");
  const stitched = stitch(facesOf(sheet), 2 * LINEAR_RESOLUTION);
  const faces = thickness > 0 ? stitched : stitched.map(turnOver);
  const offsets = faces.map((face) => offsetPatch(patchAround(face), height, LIFT_TOLERANCE));
  const lifts = [...usesByEdge(faces)].map(([edge, uses]) => ({
    edge,
    uses,
    tolerance: liftedTolerance(edge, uses, height),
    ...liftEdge(edge, uses[0].face, height),
  }));

  const raised = new Map<Vertex | undefined, Vertex>();
  for (const { edge, uses, segment, tolerance } of lifts) {
    for (const [vertex, t] of [
      [edge.start, segment.from],
      [edge.end, segment.to],
    ] as const) {
      if (!vertex) continue;
      const before =
        raised.get(vertex) ?? makeVertex(addScaled(vertex.point, normalNear(uses[0].face, vertex.point), height));
      const gap = distance(before.point, curvePoint(segment.curve, t));
      if (gap > JOIN_TOLERANCE + vertex.tolerance) throw creaseError(uses[0].face, vertex.point);
      raised.set(
        vertex,
        makeVertex(before.point, Math.max(before.tolerance, vertex.tolerance, tolerance, GAP_MARGIN * gap)),
      );
    }
  }
  const images = new Map(
    lifts.map(({ edge, segment, tolerance }) => [
      edge,
      makeEdge(segment, raised.get(edge.start), raised.get(edge.end), tolerance),
    ]),
  );
  const tops = faces.map((face, index) =>
    alterFace(
      replaceCoedges(face, ({ edge, forward }) => [{ edge: images.get(edge) as Edge, forward }]),
      { surface: offsets[index].surface, names: face.names.map((old) => `${name}/top/${old}`) },
    ),
  );

  const rails = new Map([...raised].map(([low, high]) => [low, straightRail(low as Vertex, high)]));
  const edgeNames = namesOf(sheetFromFaces(faces)).edges;
  const sides = lifts
    .filter(({ uses }) => uses.length === 1)
    .map(({ edge, uses: [use], wall }) => {
      const along = { edge, forward: runsForward(use) };
      const back = { edge: images.get(edge) as Edge, forward: !along.forward };
      const [up, down] = [rails.get(coedgeEnd(along)), rails.get(coedgeStart(along))];
      const loops =
        up && down ? [[along, { edge: up, forward: true }, back, { edge: down, forward: false }]] : [[along], [back]];
      const { surface, flipped } = wall();
      return makeFace(surface, loops, flipped === along.forward, `${name}/side/${edgeNames.get(edge)}`);
    });
  return requireSound(
    solidFromFaces([...faces.map(turnOver), ...tops, ...sides]),
    "Thickening",
    "Use a smaller thickness.",
  );
}

function patchAround(face: Face): Patch {
  const { u, v } = surfaceDomain(face.surface);
  const box = faceParameterBox(face);
  const within = ({ from, to, period }: Extent, value: number) => (period > 0 ? value : clamp(value, from, to));
  return {
    surface: face.surface,
    flipped: face.flipped,
    box: { uFrom: within(u, box.uFrom), uTo: within(u, box.uTo), vFrom: within(v, box.vFrom), vTo: within(v, box.vTo) },
  };
}

/** Where two faces meet at a slight angle their offsets part, and the edge between those must cover the gap. */
function liftedTolerance(edge: Edge, [{ face }, other]: readonly EdgeUse[], height: number): number {
  let tolerance = edge.tolerance;
  for (let i = 0; other && i <= GAP_SAMPLES; i++) {
    const point = pointAt(edge, i / GAP_SAMPLES);
    const gap = height * distance(normalNear(face, point), normalNear(other.face, point));
    if (gap > JOIN_TOLERANCE) throw creaseError(face, point);
    tolerance = Math.max(tolerance, GAP_MARGIN * gap);
  }
  return tolerance;
}
