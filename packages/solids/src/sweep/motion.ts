// A motion is a spline of affine maps, 12 numbers each. Every wall and rail of a leg is an exact image under one
// motion, so they meet exactly however closely the motion follows the path.
import { curveOfSpline } from "@knotwork/curves";
import type { Spline } from "@knotwork/curves/basis";
import { type Transform, transformPoint, transformVector, type Vec3, vectorAt } from "@knotwork/math";
import type { Border } from "@knotwork/sketch";
import { coedgeStart, type Vertex } from "@knotwork/topology";
import { directedNurbs, railAlong, wallOfRows } from "../free-form.ts";
import { bordersOf, type Profile, type Walling } from "../profile.ts";

const MAP_SIZE = 12;

export const numbersOf = ({ x, y, z, origin }: Transform): number[] => [...x, ...y, ...z, ...origin];

export function mapAt(numbers: ArrayLike<number>, offset = 0): Transform {
  const [x, y, z, origin] = [0, 3, 6, 9].map((part) => vectorAt(numbers, offset + part));
  return { x, y, z, origin };
}

export const controlMaps = ({ controls }: Spline): Transform[] =>
  Array.from({ length: controls.length / MAP_SIZE }, (_, index) => mapAt(controls, index * MAP_SIZE));

/** Every point moves in a straight line. */
export function straightMotion(from: Transform, to: Transform): Spline {
  return {
    degree: 1,
    knots: Float64Array.of(0, 0, 1, 1),
    controls: Float64Array.from([from, to].flatMap(numbersOf)),
    dimension: MAP_SIZE,
  };
}

/** The walls that `shape` sweeps in a motion, which starts by mapping it to `low`. */
export function movingWalling(shape: Profile, low: Profile, motion: Spline): Walling {
  const maps = controlMaps(motion);
  const originals = bordersOf(shape);
  const borders = new Map<Border, Border>();
  const points = new Map<Vertex | undefined, Vec3 | undefined>();
  bordersOf(low).forEach((border, index) => {
    borders.set(border, originals[index]);
    points.set(coedgeStart(border), coedgeStart(originals[index])?.point);
  });
  return {
    rail(from, to) {
      const point = points.get(from) as Vec3;
      const controls = Float64Array.from(maps.flatMap((map) => transformPoint(map, point)));
      return railAlong(curveOfSpline({ ...motion, controls, dimension: 3 }), from, to);
    },
    wall(border) {
      const curve = directedNurbs(borders.get(border) as Border);
      const dimension = curve.controls.length;
      const controls = new Float64Array(maps.length * dimension);
      maps.forEach((map, row) => {
        for (let at = 0; at < dimension; at += 4) {
          const weight = curve.controls[at + 3];
          const turned = transformVector(map, vectorAt(curve.controls, at));
          for (let axis = 0; axis < 3; axis++)
            controls[row * dimension + at + axis] = turned[axis] + weight * map.origin[axis];
          controls[row * dimension + at + 3] = weight;
        }
      });
      return wallOfRows(curve, { ...motion, controls, dimension });
    },
  };
}
