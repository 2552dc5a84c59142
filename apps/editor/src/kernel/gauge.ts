// Measures selected faces and edges on the exact geometry: sizes of one, and the distance and angle between two.
import { curvePoint, nearestOnCurve } from "@knotwork/curves";
import { atan2, cross, degrees, distance, dot, norm, reject, sub, type Vec3 } from "@knotwork/math";
import type { BuiltItem } from "@knotwork/part";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Edge, edgesOfFaces, type Face, faceContains, resolveEdges, resolveFaces } from "@knotwork/topology";
import type { Selected } from "../workspace/selection.ts";
import { exactBody } from "./backdrop.ts";
import type { Reading } from "./protocol.ts";

interface Piece {
  readonly face?: Face;
  readonly edges: readonly Edge[];
}

/** Starting points along each edge, how many of the best are followed up, and for how many rounds. */
const SAMPLES = 8;
const STARTS = 4;
const ROUNDS = 200;
const PARALLEL = 1e-9;

const length = (label: string, value: number): Reading => ({ label, value, unit: "mm" });

export function gauge(selection: readonly Selected[], bodies: readonly BuiltItem[]): Reading[] {
  const pieces = selection.flatMap(({ type, id, name = "" }): Piece[] => {
    const body = exactBody(bodies.find((it) => it.id === id));
    if (body && type === "edge") return [{ edges: resolveEdges(body, [{ name }]) }];
    if (!body || type !== "face") return [];
    const [face] = resolveFaces(body, [{ name }]);
    return [{ face, edges: edgesOfFaces([face]) }];
  });
  if (pieces.length === 1) return sizesOf(pieces[0]);
  return pieces.length === 2 ? between(pieces[0], pieces[1]) : [];
}

const shapeOf = ({ face, edges }: Piece) => face?.surface ?? edges[0].curve;

function sizesOf(piece: Piece): Reading[] {
  const shape = shapeOf(piece);
  if ("radius" in shape) return [length("Diameter", 2 * shape.radius), length("Radius", shape.radius)];
  if (shape.kind === "torus") return [length("Radius", shape.minorRadius), length("Ring radius", shape.majorRadius)];
  return shape.kind === "cone" ? [{ label: "Cone angle", value: degrees(2 * shape.halfAngle), unit: "deg" }] : [];
}

function between(a: Piece, b: Piece): Reading[] {
  const ends = closestPoints(a, b);
  const readings: Reading[] = [{ ...length("Distance", distance(...ends)), ends }];
  const [first, second] = [shapeOf(a), shapeOf(b)];
  if (!("frame" in first || first.kind === "line") || !("frame" in second || second.kind === "line")) return readings;
  const [u, v] = [first, second].map((it) => (it.kind === "line" ? it.direction : it.frame.z));
  const [sine, cosine] = [norm(cross(u, v)), Math.abs(dot(u, v))];
  const planes = [first, second].filter(({ kind }) => kind === "plane").length;
  if ([first, second].every(({ kind }) => kind === "plane" || kind === "line")) {
    const angle = degrees(planes === 1 ? atan2(cosine, sine) : atan2(sine, cosine));
    readings.push({ label: "Angle", value: angle, unit: "deg" });
  }
  if (first.kind === "line" || second.kind === "line" || sine > PARALLEL) return readings;
  const apart = sub(second.frame.origin, first.frame.origin);
  if (planes === 2) readings.push(length("Between planes", Math.abs(dot(apart, u))));
  else if (planes === 0) readings.push(length("Between axes", norm(reject(apart, u))));
  return readings;
}

/** Projects to and fro between the two, from the nearest of several starting points. */
function closestPoints(a: Piece, b: Piece): [Vec3, Vec3] {
  const byGap = (p: [Vec3, Vec3], q: [Vec3, Vec3]): number => distance(...p) - distance(...q);
  const pairFrom = (start: Vec3): [Vec3, Vec3] => {
    const onA = footOn(a, start);
    return [onA, footOn(b, onA)];
  };
  const starts = [...a.edges, ...b.edges].flatMap(({ curve, from, to }) =>
    Array.from({ length: SAMPLES + 1 }, (_, index) => curvePoint(curve, from + ((to - from) * index) / SAMPLES)),
  );
  // A whole sphere or torus has no edge to start from.
  const pairs = [...starts, [1, 2, 3] as const].map(pairFrom).sort(byGap).slice(0, STARTS);
  const settled = pairs.map((start) => {
    let pair = start;
    for (let round = 0; round < ROUNDS; round++) {
      const next = pairFrom(pair[1]);
      if (byGap(next, pair) >= 0) break;
      pair = next;
    }
    return pair;
  });
  return settled.sort(byGap)[0];
}

function footOn({ face, edges }: Piece, point: Vec3): Vec3 {
  const foot = face && nearestOnSurface(face.surface, point);
  if (face && foot && (edges.length === 0 || faceContains(face, foot.u, foot.v))) return foot.point;
  return edges.map((edge) => nearestOnCurve(edge, point)).reduce((a, b) => (b.distance < a.distance ? b : a)).point;
}
