// Surfaces that touch, with what they must give. `gap` moves them apart or together by so many millimetres.
import { bezier, wholeCurve } from "@knotwork/curves";
import { TAU, type Vec3 } from "@knotwork/math";
import { revolvedSurface, type Surface } from "@knotwork/surfaces";
import type { Pose } from "../../testing/poses.ts";
import { ellipsoid } from "./scenes.ts";

export interface Example {
  readonly a: Surface;
  readonly b: Surface;
  /** How many crossing branches and curves of tangency there are. */
  readonly crossings: number;
  readonly tangents?: number;
  readonly points: readonly Vec3[];
  readonly length?: number;
}

const X: Vec3 = [1, 0, 0];
const Y: Vec3 = [0, 1, 0];
const Z: Vec3 = [0, 0, 1];
const O: Vec3 = [0, 0, 0];

/** Bézier coefficients of 1, t, t², t³ and t⁴ over [−1, 1], in degree 4. */
const POWERS = [
  [1, 1, 1, 1, 1],
  [-1, -0.5, 0, 0.5, 1],
  [1, 0, -1 / 3, 0, 1],
  [-1, 0.5, 0, -0.5, 1],
  [1, -1, 1, -1, 1],
];

/** The graph over [−1, 1]² of a sum of terms c·xⁱ·yʲ, moved by `shift`. */
export function graph(pose: Pose, terms: readonly (readonly [c: number, i: number, j: number])[], shift = O): Surface {
  const height = (row: number, column: number) =>
    terms.reduce((sum, [c, i, j]) => sum + c * POWERS[i][row] * POWERS[j][column], 0);
  return pose.patch(
    POWERS[1].map((x, row) =>
      POWERS[1].map((y, column): Vec3 => [x + shift[0], y + shift[1], height(row, column) + shift[2]]),
    ),
  );
}

const egg = (pose: Pose, radii: Vec3, origin = O) => ellipsoid(pose, pose.frame(origin, Z, X), radii);

/** (x + 1)² and (x + 1)³, times a profile in y: level with the plane along x = −1. */
const RAMP = [
  [0.1, 0, 0],
  [0.2, 1, 0],
  [0.1, 2, 0],
] as const;
const SOFT_RAMP = [
  [0.1, 0, 0],
  [0.3, 1, 0],
  [0.3, 2, 0],
  [0.1, 3, 0],
] as const;

export const CONTACTS: Record<string, (pose: Pose, gap: number) => Example> = {
  "Viviani's curve": (pose, gap) => ({
    a: pose.sphere(O, 2),
    b: pose.cylinder([1 + gap, 0, 0], 1),
    crossings: 2,
    points: [[2, 0, 0]],
    length: 15.280791156110848,
  }),
  "a cylinder that touches a torus from inside its tube": (pose, gap) => ({
    a: pose.torus(O, 2, 1),
    b: pose.cylinder([2.5 + gap, 0, 0], 0.5),
    crossings: 2,
    points: [[3, 0, 0]],
  }),
  "a cylinder that rests on a torus": (pose, gap) => ({
    a: pose.torus(O, 2, 1),
    b: pose.cylinder([3.5 + gap, 0, 0], 0.5, [0, 1, 1]),
    crossings: 0,
    points: [[3, 0, 0]],
  }),
  "a pipe elbow": (pose, gap) => ({
    a: pose.torus(O, 2, 0.5),
    b: pose.cylinder([2 + gap, 0, 0], 0.5, Y),
    crossings: 2,
    tangents: 1,
    points: [
      [2, 0, 0.5],
      [2, 0, -0.5],
    ],
  }),
  "two elbows at right angles": (pose, gap) => ({
    a: pose.torus([-1.5, 0, 0], 1.5, 0.25),
    b: pose.torus([gap, 0, -1.5], 1.5, 0.25, X),
    crossings: 2,
    tangents: 1,
    points: [
      [Math.SQRT1_2 / 4, 0, Math.SQRT1_2 / 4],
      [-Math.SQRT1_2 / 4, 0, -Math.SQRT1_2 / 4],
    ],
  }),
  "a sphere through a cone's apex": (pose, gap) => ({
    a: pose.cone(O, 0.5),
    b: pose.sphere([1 + gap, 0, 0], 1),
    crossings: 1,
    points: [O],
  }),
  "a sheet through a cone's apex": (pose, gap) => ({
    a: pose.cone(O, 0.5, X),
    b: graph(pose, [[0.2, 2, 0]], [0, 0, gap]),
    crossings: 2,
    points: [O],
  }),
  "a sheet through the tip of a spindle": (pose, gap) => ({
    a: revolvedSurface(
      wholeCurve(bezier([O, [0.4, 1, 0] as const, [0.8, 0, 0] as const].map(pose.point))),
      pose.point(O),
      pose.direction(X),
    ),
    b: graph(pose, [[0.2, 2, 0]], [0, 0, gap]),
    crossings: 1,
    points: [O],
  }),
  "a plane through an ellipsoid's poles": (pose, gap) => ({
    a: egg(pose, [1, 1, 1]),
    b: pose.plane([gap, 0, 0], [1, 0.4, 0]),
    crossings: 1,
    points: [],
    length: TAU,
  }),
  "a plane along an ellipsoid's seam": (pose, gap) => ({
    a: egg(pose, [1, 2, 1]),
    b: pose.plane([0, gap, 0], Y),
    crossings: 1,
    points: [],
    length: TAU,
  }),
  "ellipsoids that touch at their poles": (pose, gap) => ({
    a: egg(pose, [1, 2, 0.7]),
    b: egg(pose, [1.5, 1, 1], [0, 0, 1.7 + gap]),
    crossings: 0,
    points: [[0, 0, 0.7]],
  }),
  "ellipsoids that cross at their poles": (pose, gap) => ({
    a: egg(pose, [1, 2, 1]),
    b: egg(pose, [2, 1, 1], [0, 0, gap]),
    crossings: 4,
    points: [Z, [0, 0, -1]],
  }),
  "a free-form ball in a slanting tube": (pose, gap) => ({
    a: egg(pose, [1, 1, 1]),
    b: pose.cylinder(O, 1 + gap, [1, 2, 3]),
    crossings: 0,
    tangents: 1,
    points: [],
    length: TAU,
  }),
  "a free-form ball in a tube, touching at its poles": (pose, gap) => ({
    a: egg(pose, [1, 1, 1]),
    b: pose.cylinder(O, 1 + gap, [1, 2, 0]),
    crossings: 0,
    tangents: 1,
    points: [],
    length: TAU,
  }),
  "a saddle with straight branches": (pose, gap) => ({
    a: graph(pose, [[0.5, 1, 1]]),
    b: pose.plane([0, 0, gap]),
    crossings: 4,
    points: [O],
    length: 4,
  }),
  "a monkey saddle": (pose, gap) => ({
    a: graph(pose, [
      [0.2, 3, 0],
      [-0.6, 1, 2],
    ]),
    b: pose.plane([0, 0, gap]),
    crossings: 6,
    points: [O],
  }),
  "branches that touch each other": (pose, gap) => ({
    a: graph(pose, [
      [0.5, 0, 2],
      [-0.3, 4, 0],
    ]),
    b: pose.plane([0, 0, gap]),
    crossings: 4,
    points: [O],
  }),
  "a cusp": (pose) => ({
    a: graph(pose, [
      [0.5, 0, 2],
      [-0.3, 3, 0],
    ]),
    b: pose.plane(O),
    crossings: 2,
    points: [O],
  }),
  "a very flat summit": (pose, gap) => ({
    a: graph(pose, [
      [0.3, 0, 4],
      [0.3, 4, 0],
    ]),
    b: pose.plane([0, 0, gap]),
    crossings: 0,
    points: [O],
  }),
  "a curved trough": (pose, gap) => ({
    a: graph(pose, [
      [0.4, 0, 2],
      [-0.4, 2, 1],
      [0.1, 4, 0],
    ]),
    b: graph(pose, [], [0.5, 0, gap]),
    crossings: 0,
    tangents: 1,
    points: [],
  }),
  "a sheet that leaves a plane along its border": (pose, gap) => ({
    a: graph(pose, RAMP),
    b: pose.plane([0, 0, gap]),
    crossings: 0,
    tangents: 1,
    points: [],
    length: 2,
  }),
  "a sheet that leaves a plane with no jump in curvature": (pose, gap) => ({
    a: graph(pose, SOFT_RAMP),
    b: pose.plane([0, 0, gap]),
    crossings: 0,
    tangents: 1,
    points: [],
    length: 2,
  }),
  "a sheet that leaves a plane to both sides": (pose, gap) => ({
    a: graph(
      pose,
      RAMP.map(([c, i]) => [c, i, 1]),
    ),
    b: pose.plane([0, 0, gap]),
    crossings: 1,
    tangents: 2,
    points: [[-1, 0, 0]],
    length: 4,
  }),
  "sheets that continue each other": (pose, gap) => ({
    a: graph(pose, [[0.3, 0, 2]]),
    b: graph(pose, [[0.3, 0, 2]], [2, 0, gap]),
    crossings: 0,
    tangents: 1,
    points: [],
  }),
  "sheets that meet smoothly along a border": (pose, gap) => ({
    a: graph(pose, [[0.3, 0, 2]]),
    b: graph(pose, [[0.3, 0, 2], ...RAMP], [2, 0, gap]),
    crossings: 0,
    tangents: 1,
    points: [],
  }),
  "sheets that meet at an angle along a border": (pose, gap) => ({
    a: graph(pose, [[0.3, 0, 2]]),
    b: graph(
      pose,
      [
        [0.3, 0, 2],
        [0.5, 0, 0],
        [0.5, 1, 0],
      ],
      [2, 0, gap],
    ),
    crossings: 1,
    points: [],
  }),
};
