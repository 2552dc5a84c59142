// Shells that cross nowhere may still overlap: one solid inside another, flush with it, or a cavity in thin air.
import { dot, growBox, once } from "@knotwork/math";
import {
  type Face,
  type Fault,
  faceNormal,
  interiorPoints,
  nearestFace,
  type Shell,
  type SolidBody,
  shellBox,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { DEPTH, MAX_GAP } from "./limits.ts";
import { isNearEdge, PointLocator } from "./locate-point.ts";
import { faceLooseness, faceReach } from "./reach.ts";

/** The cosine beyond which two faces that lie on each other face the same way. */
const SAME_WAY = 0.999;

/**
 * Tests one point of each suspect face against the other shells, and one of each shell that has no suspect, since the
 * suspects may have swept right over it. No faces of the body may cross.
 */
export function overlapFaults({ solids }: SolidBody, suspects: ReadonlySet<Face>): Fault[] {
  const shells = solids.flatMap((solid) => solid.shells);
  if (shells.length < 2) return [];
  const outer = new Set(solids.map((solid) => solid.shells[0]));
  const index = new BoxIndex(shells, (shell) => growBox(shellBox(shell), MAX_GAP));
  const locatorOf = once((shell: Shell) => new PointLocator(shell.faces));

  function faultOf(face: Face, shell: Shell): Fault[] {
    const others = index.search(faceReach(face)).filter((other) => other !== shell);
    if (others.length === 0 && outer.has(shell)) return [];
    const [sample] = interiorPoints(face);
    if (!sample || isNearEdge(face, sample.point, DEPTH)) return [];
    const { point, u, v } = sample;
    const overlap = { message: "Two solids or cavities overlap.", face, point };
    let surplus = outer.has(shell) ? 0 : -1;
    for (const other of others) {
      const location = locatorOf(other).locate(point);
      if (location.side === "boundary") return dot(location.normal, faceNormal(face, u, v)) > SAME_WAY ? [overlap] : [];
      if (location.side === "inside") surplus += outer.has(other) ? 1 : -1;
    }
    if (surplus === 0) return [];
    const nearest = nearestFace(
      others.flatMap(({ faces }) => faces),
      point,
    );
    if (nearest && nearest.distance <= DEPTH * (faceLooseness(face) + faceLooseness(nearest.face))) return [];
    return [surplus > 0 ? overlap : { message: "A cavity lies in no solid.", face, point }];
  }

  return shells.flatMap((shell) => {
    const own = shell.faces.filter((face) => suspects.has(face));
    return (own.length > 0 ? own : shell.faces.slice(0, 1)).flatMap((face) => faultOf(face, shell));
  });
}
