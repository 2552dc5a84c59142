// Whether a shell's cavity lies in its body, and opens just where it was asked to.
import { KnotworkError } from "@knotwork/core/errors";
import { addScaled } from "@knotwork/math";
import {
  edgesOfFaces,
  type Face,
  faceNormal,
  facesOf,
  interiorPoints,
  nearestFace,
  type SolidBody,
} from "@knotwork/topology";
import { locatePoint } from "@knotwork/trimming";

/** Walls that pass right through each other can enclose something again, beyond the body. Throws `no-cavity`. */
export function confirmWithin(cavity: SolidBody, body: SolidBody): void {
  for (const { shells } of cavity.solids) {
    const [foot] = interiorPoints(shells[0].faces[0]);
    if (foot && locatePoint(body, foot.point).side === "outside")
      throw new KnotworkError("no-cavity", "The walls would pass through each other.", { point: foot.point });
  }
}

/** Throws `no-opening` or `thin-wall`. */
export function confirmOpenings(
  open: readonly Face[],
  walls: readonly Face[],
  cavity: SolidBody,
  thickness: number,
): void {
  const [sealed] = sealedAmong(open, cavity)?.names ?? [];
  if (sealed)
    throw new KnotworkError("no-opening", `The walls would close over "${sealed}", which is to be open.`, {
      face: sealed,
    });
  const [breached] = walls.find((face) => isReached(face, cavity))?.names ?? [];
  if (breached)
    throw new KnotworkError("thin-wall", `The opening would spread over "${breached}".`, { face: breached });
  const rims = new Set(edgesOfFaces(open));
  const beside = new Set(walls.filter((face) => edgesOfFaces([face]).some((edge) => rims.has(edge))));
  const [thin] = [...beside].find((face) => isUnbacked(face, cavity, thickness))?.names ?? [];
  if (thin) {
    const message = `"${thin}" stands too low over an open face to carry a wall. Open it too.`;
    throw new KnotworkError("thin-wall", message, { face: thin });
  }
  const [undercut] = undercutAmong(walls, beside, open, cavity, thickness)?.names ?? [];
  if (undercut) {
    const message = `The opening would pass too close under "${undercut}" to leave a wall. Open it too.`;
    throw new KnotworkError("thin-wall", message, { face: undercut });
  }
}

/** An open face that the cavity doesn't reach. The pieces of a split face share a name, so their place decides. */
function sealedAmong(open: readonly Face[], cavity: SolidBody): Face | undefined {
  const reached = new Set<Face | undefined>();
  for (const mouth of facesOf(cavity)) {
    const namesakes = open.filter(({ names }) => names.some((name) => mouth.names.includes(name)));
    if (namesakes.length <= 1) reached.add(namesakes[0]);
    else for (const { point } of interiorPoints(mouth)) reached.add(nearestFace(namesakes, point)?.face);
  }
  return open.find((face) => !reached.has(face));
}

/** An open face grows as its neighbours move in, and may come to cover a wall on the same surface. */
function isReached(wall: Face, cavity: SolidBody): boolean {
  const [foot] = interiorPoints(wall);
  return foot !== undefined && locatePoint(cavity, foot.point).side !== "outside";
}

/** An open face may also grow on inside the body, and pass close under a wall that it shares no edge with. */
function undercutAmong(
  walls: readonly Face[],
  beside: ReadonlySet<Face>,
  open: readonly Face[],
  cavity: SolidBody,
  thickness: number,
): Face | undefined {
  const apart = new Set(walls.filter((face) => !beside.has(face)));
  if (apart.size === 0) return undefined;
  const openNames = new Set(open.flatMap(({ names }) => names));
  const faces = [...open, ...walls];
  for (const mouth of facesOf(cavity).filter(({ names }) => names.some((name) => openNames.has(name)))) {
    for (const { point } of interiorPoints(mouth)) {
      const nearest = nearestFace(faces, point);
      if (nearest && apart.has(nearest.face) && nearest.distance < thickness / 2) return nearest.face;
    }
  }
  return undefined;
}

/** A wall ends in the open face beside it. One that is nowhere half as thick as it should be is no wall. */
function isUnbacked(wall: Face, cavity: SolidBody, thickness: number): boolean {
  let samples = 0;
  for (const { point, u, v } of interiorPoints(wall)) {
    if (locatePoint(cavity, addScaled(point, faceNormal(wall, u, v), -thickness / 2)).side !== "inside") return false;
    samples++;
  }
  return samples > 0;
}
