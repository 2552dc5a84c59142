// Gathering faces into shells, and shells into solids.
import { KnotworkError } from "@knotwork/core/errors";
import { type Box, boxOfPoints, DisjointSets, groupBy, growBox, once, type Vec3 } from "@knotwork/math";
import { surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import {
  type EdgeUse,
  enclosedBy,
  type Face,
  interiorPoints,
  pointAt,
  runsForward,
  type Shell,
  type SolidBody,
  shellBox,
  usesByEdge,
} from "@knotwork/topology";
import { BoxIndex } from "./box-index.ts";
import { MAX_GAP } from "./limits.ts";
import { PointLocator } from "./locate-point.ts";
import { sortWings, type Wing } from "./wings.ts";

/** Two uses of one edge, with material between their faces. */
export type Hinge = readonly [EdgeUse, EdgeUse];

export interface HingedShell extends Shell {
  /** At the edges that have just two faces. */
  readonly hinges: readonly Hinge[];
  /** This shell's uses of each edge along which the body touches itself. */
  readonly touches: readonly (readonly EdgeUse[])[];
}

/** Solids that meet only at an edge or a point get separate shells. Throws `open-shell` where the faces don't close. */
export function gatherShells(faces: readonly Face[]): HingedShell[] {
  const hinges: Hinge[] = [];
  const touches: EdgeUse[][] = [];
  const connected = new DisjointSets<Face>();
  for (const uses of usesByEdge(faces).values()) {
    if (uses.length === 2 && runsForward(uses[0]) !== runsForward(uses[1])) {
      hinges.push([uses[0], uses[1]]);
      connected.join(uses[0].face, uses[1].face);
    } else {
      touches.push(uses);
      for (const [a, b] of pairRadially(uses)) connected.join(a.face, b.face);
    }
  }
  const shellOf = ({ face }: EdgeUse): Face => connected.find(face);
  const hingesOf = groupBy(hinges, ([use]) => shellOf(use));
  const touchesOf = groupBy(
    touches.flatMap((uses) => [...groupBy(uses, shellOf).values()]),
    ([use]) => shellOf(use),
  );
  return [...groupBy(faces, (face) => connected.find(face))].map(([root, members]) => ({
    faces: members,
    hinges: hingesOf.get(root) ?? [],
    touches: touchesOf.get(root) ?? [],
  }));
}

/** The uses of one edge, in pairs with material between them. Throws `open-shell` if they don't pair. */
export function pairRadially(uses: readonly EdgeUse[]): Hinge[] {
  const bundles = sortWings(uses);
  const wings = [bundles.flat(), alternated(bundles, true), alternated(bundles, false)].find(alternates);
  if (!wings) {
    const { face, coedge } = uses[0];
    const message = `The faces don't close round an edge of "${face.names[0]}". Each edge needs a face on either side.`;
    throw new KnotworkError("open-shell", message, { face: face.names[0], point: pointAt(coedge.edge, 0.5) });
  }
  return wings.flatMap((wing, i): Hinge[] => (wing.opens ? [[wing.use, wings[(i + 1) % wings.length].use]] : []));
}

const alternates = (wings: readonly Wing[]): boolean =>
  wings.every((wing, i) => wing.opens !== wings[(i + 1) % wings.length].opens);

/** Tangent faces may overlap by a tolerance at their edge, so within a bundle material and air are put in turn. */
function alternated(bundles: readonly Wing[][], opensFirst: boolean): Wing[] {
  const wings: Wing[] = [];
  for (const bundle of bundles) {
    const left = [...bundle];
    while (left.length > 0) {
      const opens = opensFirst === (wings.length % 2 === 0);
      const index = left.findIndex((wing) => wing.opens === opens);
      wings.push(...left.splice(Math.max(index, 0), 1));
    }
  }
  return wings;
}

/** Gathers shells through the edges that the faces share, and gives each cavity to the solid round it. */
export function solidFromFaces(faces: readonly Face[]): SolidBody {
  return nestShells(gatherShells(faces).map((shell) => ({ faces: shell.faces })));
}

export function nestShells(shells: readonly Shell[]): SolidBody {
  if (shells.length <= 1) return { kind: "solid", solids: shells.map((shell) => ({ shells: [shell] })) };
  const reachOf = (shell: Shell): Box => growBox(shellBox(shell), MAX_GAP);
  const index = new BoxIndex(shells, reachOf);
  // A face's box may be loose, but a point of a cavity always lies in the box of the shell round it.
  const mayHold = (shell: Shell): Shell[] =>
    index.search(boxOfPoints([pointOn(shell)])).filter((other) => other !== shell);
  const volumeOf = once((shell: Shell) => enclosedBy(shell.faces).volume);
  const cavities = new Set(shells.filter((shell) => mayHold(shell).length > 0 && volumeOf(shell) < 0));
  const solids = new Map(shells.filter((shell) => !cavities.has(shell)).map((shell) => [shell, [shell]]));
  const locatorOf = once((shell: Shell) => new PointLocator(shell.faces));
  for (const cavity of cavities) {
    const holders = mayHold(cavity).filter((shell) => solids.has(shell));
    const bySize = holders.length > 1 ? holders.sort((a, b) => volumeOf(a) - volumeOf(b)) : holders;
    const holder = bySize.find((shell) => isWithin(cavity, locatorOf(shell)));
    if (!holder)
      throw new KnotworkError("inside-out", "A shell faces inwards, yet lies in no solid.", { point: pointOn(cavity) });
    solids.get(holder)?.push(cavity);
  }
  return { kind: "solid", solids: [...solids.values()].map((members) => ({ shells: members })) };
}

function pointOn({ faces: [face] }: Shell): Vec3 {
  if (face.loops.length > 0) return pointAt(face.loops[0].coedges[0].edge, 0);
  const { u, v } = surfaceDomain(face.surface);
  return surfacePoint(face.surface, u.from, v.from);
}

function isWithin(shell: Shell, locator: PointLocator): boolean {
  for (const face of shell.faces) {
    for (const { point } of interiorPoints(face)) {
      const { side } = locator.locate(point);
      if (side !== "boundary") return side === "inside";
    }
  }
  return false;
}
