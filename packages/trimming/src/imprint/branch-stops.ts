// The vertices at which section curves are cut. Mostly they lie on the curves; near a tangency, only on the surfaces.
import { curvePoint, nearestOnCurve } from "@knotwork/curves";
import { distance, LINEAR_RESOLUTION, lerp, type Vec3 } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import type { Edge, Face, Vertex } from "@knotwork/topology";
import type { BoxIndex } from "../box-index.ts";
import { faceLooseness } from "../reach.ts";
import { type Branch, liesOnBoth, type Meeting } from "./face-contacts.ts";
import type { Junctions } from "./junctions.ts";
import type { FacePair } from "./pairs.ts";

/** A vertex that lies on both surfaces, to within `reach`. */
interface Contact {
  readonly vertex: Vertex;
  readonly reach: number;
}

interface Candidate extends Contact {
  readonly t: number;
  readonly foot: Vec3;
  readonly gap: number;
}

/** Puts each vertex that lies on both surfaces on the branches through it. */
export function stopBranches(
  { pair, region, branches }: Meeting,
  vertices: BoxIndex<Vertex>,
  junctions: Junctions,
): void {
  if (branches.length === 0) return;
  const contacts = vertices.search(region).flatMap((vertex) => contactAt(vertex, pair, junctions) ?? []);
  const candidates = branches.map((): Candidate[] => []);
  for (const contact of contacts) {
    const feet = branches.map(({ segment }) => nearestOnCurve(segment, contact.vertex.point));
    const least = Math.min(...feet.map((foot) => foot.distance));
    feet.forEach(({ t, point, distance: gap }, i) => {
      const { segment, isCyclic } = branches[i];
      const isBeside = gap <= 2 * least && (isCyclic || (t > segment.from && t < segment.to));
      if (gap <= contact.reach || (isBeside && isSmearedTo(contact, point, pair)))
        candidates[i].push({ ...contact, t, foot: point, gap });
    });
  }
  branches.forEach((branch, i) => {
    for (const candidate of candidates[i]) {
      if (!isShadowed(candidate, candidates[i])) branch.stops.push({ t: candidate.t, vertex: candidate.vertex });
    }
    if (!branch.isCyclic) stopEnds(branch, contacts, pair);
    junctions.joinNeighbours(branch.segment, branch.stops, branch.isCyclic);
  });
}

function contactAt(vertex: Vertex, pair: FacePair, junctions: Junctions): Contact | undefined {
  let reach = vertex.tolerance + LINEAR_RESOLUTION;
  const liesOn = (face: Face, edges: readonly Edge[]): boolean => {
    const gap = nearestOnSurface(face.surface, vertex.point).distance;
    if (gap <= reach) return true;
    // A vertex on one of the face's edges is on the face, though the two gaps add up to more than its own reach.
    if (gap > reach + 2 * faceLooseness(face) || !edges.some((edge) => junctions.isOn(vertex, edge))) return false;
    reach = gap + LINEAR_RESOLUTION;
    return true;
  };
  return liesOn(pair.a, pair.edgesA) && liesOn(pair.b, pair.edgesB) ? { vertex, reach } : undefined;
}

/** Where the surfaces meet at a shallow angle, a point on both may lie well to the side of their curve. */
function isSmearedTo({ vertex, reach }: Contact, point: Vec3, pair: FacePair): boolean {
  return liesOnBoth(pair, lerp(vertex.point, point, 0.5), reach);
}

/** Vertices this many reaches apart are distinct, even if they have one foot on a curve. */
const APART = 8;

/** Beyond a sharp turn, vertices that lie far apart share the tip as their foot. Only the nearest may have it. */
function isShadowed({ vertex, reach, foot, gap }: Candidate, others: readonly Candidate[]): boolean {
  if (gap <= reach) return false;
  return others.some(
    (other) =>
      other.gap < gap &&
      distance(other.foot, foot) <= Math.max(reach, (gap - other.gap) / APART) &&
      distance(other.vertex.point, vertex.point) > APART * reach,
  );
}

/** A curve that leaves a surface at a shallow angle may end a little short of the vertex on that border. */
function stopEnds({ segment, stops }: Branch, contacts: readonly Contact[], pair: FacePair): void {
  if (segment.curve.kind !== "nurbs" || contacts.length === 0) return;
  for (const t of [segment.from, segment.to]) {
    const end = curvePoint(segment.curve, t);
    const gaps = contacts.map(({ vertex }) => distance(vertex.point, end));
    const contact = contacts[gaps.indexOf(Math.min(...gaps))];
    const { vertex, reach } = contact;
    if (stops.some((stop) => stop.vertex === vertex) || !isSmearedTo(contact, end, pair)) continue;
    if (distance(nearestOnCurve(segment, vertex.point).point, end) <= reach) stops.push({ t, vertex });
  }
}
