// Faces and loops that run the wrong way. Geometry says how a face's loops run, its neighbours say which side is out,
// and the volume has the last word.
import { KnotworkError } from "@knotwork/core/errors";
import { nearestOnCurve } from "@knotwork/curves";
import { nearestOnSurface, type Surface } from "@knotwork/surfaces";
import {
  alterFace,
  type EdgeUse,
  type Face,
  faceContains,
  GENERIC_SHARE,
  groupLoops,
  type Loop,
  pointAt,
  reverseCoedges,
  runsForward,
  turnOver,
  usesByEdge,
  volumeSign,
} from "@knotwork/topology";

const reversed = ({ coedges }: Loop): Loop => ({ coedges: reverseCoedges(coedges) });

/** The face with loops that bound one region; or several faces if it is really that, or none if it has no width. */
export function orientLoops(face: Face): Face[] {
  const { loops, surface } = face;
  const regions = groupLoops(loops, surface);
  if (loops.length === 0 || regions?.length === 1) return [face];
  const nested = loops.map((loop, i) => facing(loop, loops.length > 1 ? loops[i === 0 ? 1 : 0] : undefined, face));
  // Two loops that wind round a torus bound a band only if they run opposite ways.
  const winding = nested.findLastIndex((loop) => !isOutline(loop, surface) && !isOutline(reversed(loop), surface));
  const mended = [nested, ...(winding < 0 ? [] : [nested.with(winding, reversed(nested[winding]))])].find(
    (candidate) => groupLoops(candidate, surface)?.length === 1,
  );
  if (mended) return [alterFace(face, { loops: mended })];
  if (loops.length === 1 && doublesBack(loops[0])) return [];
  return regions?.map((region) => alterFace(face, { loops: region })) ?? [face];
}

/** Whether the loop is two edges that lie on each other. */
function doublesBack({ coedges }: Loop): boolean {
  if (coedges.length !== 2) return false;
  const [{ edge: a }, { edge: b }] = coedges;
  return nearestOnCurve(a, pointAt(b, GENERIC_SHARE)).distance <= a.tolerance + b.tolerance;
}

const isOutline = (loop: Loop, surface: Surface): boolean => groupLoops([loop], surface) !== undefined;

/** The loop with the `other` one on its left, or a finite region if there is no other. */
function facing(loop: Loop, other: Loop | undefined, face: Face): Loop {
  const outline = [loop, reversed(loop)].find((candidate) => isOutline(candidate, face.surface));
  if (!outline || !other) return outline ?? loop;
  const { u, v } = nearestOnSurface(face.surface, pointAt(other.coedges[0].edge, GENERIC_SHARE));
  return faceContains(alterFace(face, { loops: [outline] }), u, v) ? outline : reversed(outline);
}

/** On a surface with no border, the loops may bound one region whichever way they run. */
const isReversible = ({ loops, surface }: Face): boolean => groupLoops(loops.map(reversed), surface)?.length === 1;

/** Turns the fewest faces that make all neighbours agree. */
export function orientNeighbours(faces: readonly Face[]): Face[] {
  const uses = usesByEdge(faces);
  const mustTurn = new Map<Face, boolean>();
  for (const seed of faces) {
    if (mustTurn.has(seed)) continue;
    const turns = new Map([[seed, false]]);
    for (const [face, turn] of turns) {
      for (const { edge } of face.loops.flatMap((loop) => loop.coedges)) {
        const pair = uses.get(edge) as EdgeUse[];
        const other = pair.find((use) => use.face !== face)?.face;
        if (pair.length === 2 && other && !turns.has(other))
          turns.set(other, turn !== (runsForward(pair[0]) === runsForward(pair[1])));
      }
    }
    // Only a face whose loops the geometry has confirmed can vouch for its side.
    let balance = 0;
    for (const [face, turn] of turns) balance += (turn ? 1 : -1) * (isReversible(face) ? 1 / turns.size : 1);
    for (const [face, turn] of turns) mustTurn.set(face, turn !== balance > 0);
  }
  return faces.map((face) => {
    if (!mustTurn.get(face)) return face;
    return isReversible(face) ? alterFace(face, { loops: face.loops.map(reversed) }) : turnOver(face);
  });
}

/** The closed shell facing outwards, or inwards if it is a cavity. */
export function orientShell(faces: readonly Face[], isCavity: boolean): readonly Face[] {
  const sign = volumeSign(faces);
  if (sign === 0) throw new KnotworkError("unsound", "A shell encloses nothing.", { face: faces[0].names[0] });
  return sign < 0 === isCavity ? faces : faces.map(turnOver);
}
