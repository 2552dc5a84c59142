// Neighbours that lie on one surface become one face.
import { surfacesCoincide } from "@knotwork/intersection";
import { appendTo, boxDiagonal, boxOfPoints, DisjointSets, dot, growBox, type Vec3 } from "@knotwork/math";
import { isFreeForm, nearestOnSurface, type Surface } from "@knotwork/surfaces";
import {
  alterFace,
  type Coedge,
  coedgeStart,
  type Edge,
  edgesOfFaces,
  type Face,
  faceBox,
  faceNormal,
  GENERIC_SHARE,
  gapToSurface,
  interiorPoints,
  isExact,
  type Loop,
  pointAt,
  reverseCoedges,
  runsForward,
  traceLoops,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { holdsPoint } from "./imprint/face-contacts.ts";
import { DEPTH, FACE_CONTACT, unresolvedContact } from "./limits.ts";
import { isNearEdge } from "./locate-point.ts";
import { faceReach } from "./reach.ts";
import type { Hinge, HingedShell } from "./shells.ts";

export function mergeFaces(
  { faces, hinges, touches }: HingedShell,
  mayMerge?: (hinge: Hinge) => boolean,
): readonly Face[] {
  const groups = new DisjointSets<Face>();
  /** The coedges that each merging face loses. */
  const dissolved = new Map<Face, Coedge[]>();
  function join(hinge: Hinge): boolean {
    if (!isFlush(hinge) || mayMerge?.(hinge) === false) return false;
    const [a, b] = hinge.map(({ face }) => groups.find(face));
    // Each group is led by the face whose surface carries all of it.
    const [first, second] = boxDiagonal(faceBox(a)) >= boxDiagonal(faceBox(b)) ? [a, b] : [b, a];
    return first === second || absorb(first, second) || absorb(second, first);
  }
  // A spline has borders, so one that carries a group's leader may still miss the faces that the leader carries.
  const followers = new Map<Face, Face[]>();
  function absorb(leader: Face, other: Face): boolean {
    const members = [other, ...(followers.get(other) ?? [])];
    if (!members.every((face) => carries(leader.surface, face))) return false;
    groups.join(leader, other);
    if (isFreeForm(leader.surface)) for (const face of members) appendTo(followers, leader, face);
    return true;
  }
  for (const hinge of hinges) if (join(hinge)) for (const { face, coedge } of hinge) appendTo(dissolved, face, coedge);
  // An edge at which the body touches itself stays inside the merged face: later operations must find the contact.
  for (const uses of touches) {
    for (const a of uses.filter(runsForward)) {
      for (const b of uses.filter((use) => !runsForward(use) && use.face !== a.face)) {
        if (join([a, b])) for (const { face } of [a, b]) dissolved.set(face, dissolved.get(face) ?? []);
      }
    }
  }
  if (dissolved.size === 0) return faces;
  return groups
    .groups(faces)
    .map((members) => (dissolved.has(members[0]) ? merge(members, groups.find(members[0]), dissolved) : members[0]));
}

/** The cosine beyond which two normals may be the same. Lying on one surface is the strict test. */
const SAME_NORMAL = 1 - 1e-6;

/** Whether the faces go on smoothly across the hinge, on surfaces that might be one. */
function isFlush([a, b]: Hinge): boolean {
  const [surfaceA, surfaceB] = [a.face.surface, b.face.surface];
  if (surfaceA.kind !== surfaceB.kind && !isFreeForm(surfaceA) && !isFreeForm(surfaceB)) return false;
  if (surfaceA === surfaceB) return a.face.flipped === b.face.flipped;
  if (surfaceA.kind === "plane" && surfaceB.kind === "plane") {
    return dot(surfaceA.frame.z, surfaceB.frame.z) * (a.face.flipped === b.face.flipped ? 1 : -1) > SAME_NORMAL;
  }
  const [normalA, normalB] = [a, b].map(({ face }) => outwardNormalAt(face, a.coedge.edge));
  return dot(normalA, normalB) > SAME_NORMAL;
}

function outwardNormalAt(face: Face, edge: Edge): Vec3 {
  const { u, v } = nearestOnSurface(face.surface, pointAt(edge, GENERIC_SHARE));
  return faceNormal(face, u, v);
}

/** A thin face lies on many surfaces, so they are compared a little way round it too. */
const MARGIN = 0.01;

function carries(surface: Surface, face: Face): boolean {
  if (surface === face.surface) return true;
  const liesOn = (edge: Edge): boolean =>
    gapToSurface(edge, surface, edge.tolerance + FACE_CONTACT) <= edge.tolerance + FACE_CONTACT;
  if (!edgesOfFaces([face]).every(liesOn)) return false;
  if (surface.kind === "plane" && face.surface.kind === "plane") return true;
  // A spline may end just at those edges, as a ring does round the plug in its hole.
  const [inner] = isFreeForm(surface) ? interiorPoints(face) : [];
  if (inner && nearestOnSurface(surface, inner.point).distance > FACE_CONTACT) return false;
  const box = faceBox(face);
  return surfacesCoincide(surface, face.surface, growBox(box, MARGIN * boxDiagonal(box)), FACE_CONTACT);
}

const MOST_PROBES = 16;

/** Beside a skin as thin as the tolerance, two faces may cover one place. Merged, they would count as one. */
function refuseOverlap(members: readonly Face[]): void {
  const index = new BoxIndex(members, faceReach);
  for (const face of members) {
    let probes = 0;
    for (const { point } of interiorPoints(face)) {
      const covers = (other: Face): boolean =>
        other !== face && holdsPoint(other, point) && !isNearEdge(other, point, DEPTH);
      if (index.search(boxOfPoints([point])).some(covers))
        throw unresolvedContact(`The face "${face.names[0]}" would lie on its neighbour`, point);
      if (++probes === MOST_PROBES) break;
    }
  }
}

function merge(members: readonly Face[], leader: Face, dissolved: ReadonlyMap<Face, readonly Coedge[]>): Face {
  if (!members.every(isExact)) refuseOverlap(members);
  const loose: Coedge[] = [];
  const others: Loop[] = [];
  for (const face of members) {
    const gone = new Set(dissolved.get(face));
    const { edge } = face.loops[0].coedges[0];
    const agrees =
      face.surface === leader.surface
        ? face.flipped === leader.flipped
        : dot(outwardNormalAt(face, edge), outwardNormalAt(leader, edge)) > 0 === (face.flipped === leader.flipped);
    for (const loop of face.loops) {
      const left = loop.coedges.filter((coedge) => !gone.has(coedge));
      if (agrees && left.length === loop.coedges.length) others.push(loop);
      else for (const coedge of agrees ? left : reverseCoedges(left)) loose.push(coedge);
    }
  }
  // Loops that meet the opened ones at a vertex must be traced with them.
  const joints = new Set(loose.map(coedgeStart));
  const kept = others.filter(({ coedges }) => {
    const isJoined = coedges.some((coedge) => coedge.edge.start && joints.has(coedgeStart(coedge)));
    if (isJoined) loose.push(...coedges);
    return !isJoined;
  });
  const names = [...new Set(members.flatMap((face) => face.names))];
  const color = members.find((face) => face.color)?.color;
  return alterFace(leader, { loops: [...kept, ...traceLoops(loose, leader.surface)], names, color });
}
