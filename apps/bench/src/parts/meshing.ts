// Meshing at equal chord error: each kernel gets the loosest settings at which its mesh measures within the limit.
import type { Mesh } from "@knotwork/core";
import { once, type Vec3, vectorAt } from "@knotwork/math";
import { nearestOnSurface, type Surface } from "@knotwork/surfaces";
import { meshBody } from "@knotwork/tessellation";
import { facesOf } from "@knotwork/topology";
import { middlesOf } from "../middles.ts";
import { release } from "../opencascade/binding.ts";
import { buildShape } from "../opencascade/build.ts";
import { meshShape, trianglesOf } from "../opencascade/mesh.ts";
import { type Race, type Trial, trial } from "../race.ts";
import { solidsOf } from "./building.ts";
import { type Case, MESHING, solidCases } from "./cases.ts";

/** Multiples of both the tolerance and the angle, tried in turn. */
const LOOSENINGS = [3, 2.5, 2, 1.6, 1.3, 1.15, 1, 0.85, 0.7, 0.5];

const surfacesOf = once((part: Case): Surface[] => facesOf(solidsOf(part)[0]).map(({ surface }) => surface));

/** The greatest distance from its surface, at the middle of each triangle and of its sides. */
function chordError(part: Case, faces: readonly (readonly Vec3[][])[]): number {
  const gapTo = (surface: Surface, points: readonly Vec3[]): number =>
    points.reduce((most, point) => Math.max(most, nearestOnSurface(surface, point).distance), 0);
  return faces.reduce((most, triangles) => {
    if (triangles.length === 0) return Infinity;
    const witnesses = [0, 0.3, 0.6, 0.9].flatMap((share) => middlesOf(triangles[Math.floor(share * triangles.length)]));
    const gaps = surfacesOf(part).map((surface) => gapTo(surface, witnesses));
    return Math.max(most, gapTo(surfacesOf(part)[gaps.indexOf(Math.min(...gaps))], triangles.flatMap(middlesOf)));
  }, 0);
}

const ownTriangles = ({ faces, positions, triangles }: Mesh): Vec3[][][] =>
  faces.map(({ start, count }) =>
    Array.from({ length: count }, (_, i) =>
      [0, 1, 2].map((corner) => vectorAt(positions, 3 * triangles[3 * (start + i) + corner])),
    ),
  );

function meshingTrial<Input, Result>(
  part: Case,
  prepare: () => Input,
  mesh: (input: Input, settings: typeof MESHING) => Result,
  read: (result: Result) => Vec3[][][],
): Trial {
  const isFine = (result: Result): boolean => chordError(part, read(result)) <= MESHING.tolerance;
  const loosest = once((_: Case) => {
    const choices = LOOSENINGS.map((times) => ({ tolerance: times * MESHING.tolerance, angle: times * MESHING.angle }));
    return choices.find((settings) => isFine(mesh(prepare(), settings))) ?? MESHING;
  });
  return trial({
    prepare: () => ({ settings: loosest(part), input: prepare() }),
    run: ({ input, settings }) => mesh(input, settings),
    check(result) {
      if (!isFine(result)) throw new Error("the mesh is too coarse");
    },
    cleanUp: release,
  });
}

export const meshingRaces = (): Race[] =>
  solidCases().map((part) => ({
    name: `mesh-${part.name}`,
    trials: [
      meshingTrial(part, () => solidsOf(part)[0], meshBody, ownTriangles),
      meshingTrial(part, () => buildShape(part.features, part.expect.body), meshShape, trianglesOf),
    ],
  }));
