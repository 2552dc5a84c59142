// Removing the edges that exporters add only to cut a closed face open, or into halves.
import { ANGULAR_RESOLUTION, cross, DisjointSets, dot, LINEAR_RESOLUTION, norm, reject, sub } from "@knotwork/math";
import { type Surface, surfaceDomain } from "@knotwork/surfaces";
import { alterFace, type Coedge, type EdgeUse, type Face, type Loop, usesByEdge } from "@knotwork/topology";

const SAME = LINEAR_RESOLUTION / 2;

/** Faces on one closed surface that share an edge become one, which keeps all their names. */
export function removeSeams(faces: readonly Face[]): readonly Face[] {
  const twins = new Map<Coedge, Coedge>();
  const wholes = new DisjointSets<Face>();
  for (const uses of usesByEdge(faces).values()) {
    if (uses.length !== 2 || !isSeam(uses[0], uses[1])) continue;
    twins.set(uses[0].coedge, uses[1].coedge).set(uses[1].coedge, uses[0].coedge);
    wholes.join(uses[0].face, uses[1].face);
  }
  if (twins.size === 0) return faces;
  return wholes.groups(faces).map((parts) => {
    const loops = parts.flatMap((part) => part.loops);
    if (!loops.some((loop) => loop.coedges.some((coedge) => twins.has(coedge)))) return parts[0];
    return alterFace(parts[0], { loops: splice(loops, twins), names: parts.flatMap((part) => part.names) });
  });
}

function isSeam(a: EdgeUse, b: EdgeUse): boolean {
  if (a.coedge.forward === b.coedge.forward) return false;
  if (a.face === b.face) return true;
  return (
    a.face.flipped === b.face.flipped && a.face.color === b.face.color && isSameClosed(a.face.surface, b.face.surface)
  );
}

/** By their definitions: an exporter that halves a face copies its surface, though maybe with another origin. */
function isSameClosed(a: Surface, b: Surface): boolean {
  if (a === b) return surfaceDomain(a).u.period > 0 || surfaceDomain(a).v.period > 0;
  if (a.kind !== b.kind || a.kind === "plane" || !("frame" in a && "frame" in b)) return false;
  const isNear = (x: number, y: number): boolean => Math.abs(x - y) <= SAME;
  const offset = sub(b.frame.origin, a.frame.origin);
  const isParallel = norm(cross(a.frame.z, b.frame.z)) <= ANGULAR_RESOLUTION;
  if (a.kind === "cylinder" && b.kind === "cylinder")
    return isParallel && isNear(a.radius, b.radius) && norm(reject(offset, a.frame.z)) <= SAME;
  if (norm(offset) > SAME) return false;
  if (a.kind === "sphere" && b.kind === "sphere") return isNear(a.radius, b.radius);
  if (a.kind === "cone" && b.kind === "cone")
    return isParallel && dot(a.frame.z, b.frame.z) > 0 && Math.abs(a.halfAngle - b.halfAngle) <= ANGULAR_RESOLUTION;
  const areTori = a.kind === "torus" && b.kind === "torus";
  return areTori && isParallel && isNear(a.majorRadius, b.majorRadius) && isNear(a.minorRadius, b.minorRadius);
}

/** A walk that comes to a seam goes on after the seam's twin. */
function splice(loops: readonly Loop[], twins: ReadonlyMap<Coedge, Coedge>): Loop[] {
  const next = new Map<Coedge, Coedge>();
  for (const { coedges } of loops)
    for (const [i, coedge] of coedges.entries()) next.set(coedge, coedges[(i + 1) % coedges.length]);
  const left = new Set([...next.keys()].filter((coedge) => !twins.has(coedge)));
  const spliced: Loop[] = [];
  for (let coedge of left) {
    const coedges: Coedge[] = [];
    while (left.delete(coedge)) {
      coedges.push(coedge);
      coedge = next.get(coedge) as Coedge;
      for (let twin = twins.get(coedge); twin; twin = twins.get(coedge)) coedge = next.get(twin) as Coedge;
    }
    spliced.push({ coedges });
  }
  return spliced;
}
