// Volume, centroid, area and length of edges. OpenCascade uses its quick rule wherever that gets the volume right.
import { once } from "@knotwork/math";
import { massProperties } from "@knotwork/topology";
import { oc, own, release, type Shape } from "../opencascade/binding.ts";
import { buildShape } from "../opencascade/build.ts";
import { type Race, trial } from "../race.ts";
import { solidsOf } from "./building.ts";
import { type Case, solidCases } from "./cases.ts";

/** The volume. With an `accuracy`, the rule adapts until it reaches that. */
function weigh(shape: Shape, accuracy?: number): number {
  const [volume, area, length] = [0, 1, 2].map(() => own(new oc.GProp_GProps()));
  if (accuracy) {
    oc.BRepGProp.VolumeProperties(shape, volume, accuracy, false, false);
    oc.BRepGProp.SurfaceProperties(shape, area, accuracy, false);
  } else {
    oc.BRepGProp.VolumeProperties(shape, volume, false, false, false);
    oc.BRepGProp.SurfaceProperties(shape, area, false, false);
  }
  oc.BRepGProp.LinearProperties(shape, length, true, false);
  return volume.Mass();
}

const isRight = (found: number, { expect: { volume = 0, tolerance } }: Case): boolean =>
  Math.abs(found - volume) <= tolerance * volume;

const shapeOf = (part: Case): Shape => buildShape(part.features, part.expect.body);

const isQuickRight = once((part: Case) => isRight(weigh(shapeOf(part)), part));

export const massRaces = (): Race[] =>
  solidCases().map((part) => {
    function check(volume: number): void {
      if (!isRight(volume, part)) throw new Error(`the volume is ${volume}`);
    }
    const peer = trial({
      prepare: () => ({ accuracy: isQuickRight(part) ? undefined : part.expect.tolerance / 10, shape: shapeOf(part) }),
      run: ({ shape, accuracy }) => weigh(shape, accuracy),
      check,
      cleanUp: release,
    });
    const ours = trial({ prepare: () => solidsOf(part)[0], run: (body) => massProperties(body).volume, check });
    return { name: `mass-${part.name}`, trials: [ours, peer] };
  });
