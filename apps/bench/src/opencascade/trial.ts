import { DisjointSets } from "@knotwork/math";
import { type Case, checkFigures, type Figures } from "../parts/cases.ts";
import { type Trial, trial } from "../race.ts";
import { childrenOf, oc, own, release, type Shape } from "./binding.ts";
import { buildShape } from "./build.ts";

/** Relative; far finer than any case's tolerance. */
const INTEGRATION_ACCURACY = 1e-9;

export function openCascadeTrial(part: Case): Trial {
  return trial({
    prepare: () => part.features,
    run: (features) => buildShape(features, part.expect.body),
    check: (shape) => checkFigures(measure(shape), part),
    cleanUp: release,
  });
}

function measure(shape: Shape): Figures {
  const [volume, area, length] = [0, 1, 2].map(() => own(new oc.GProp_GProps()));
  oc.BRepGProp.VolumeProperties(shape, volume, INTEGRATION_ACCURACY, false, false);
  oc.BRepGProp.SurfaceProperties(shape, area, INTEGRATION_ACCURACY, false);
  oc.BRepGProp.LinearProperties(shape, length, true, false);
  const faces = childrenOf(shape, "FACE").length;
  return {
    valid: own(new oc.BRepCheck_Analyzer(shape, true, false, false)).IsValid(),
    pieces: faces > 0 ? childrenOf(shape, "SOLID").length : countChains(shape),
    faces,
    volume: volume.Mass(),
    area: area.Mass(),
    length: length.Mass(),
  };
}

function countChains(wire: Shape): number {
  const vertices = childrenOf(wire, "VERTEX");
  const chains = new DisjointSets<number>();
  for (const edge of childrenOf(wire, "EDGE")) {
    const [start, end = start] = childrenOf(edge, "VERTEX").map((it) =>
      vertices.findIndex((other) => other.IsSame(it)),
    );
    chains.join(start, end);
  }
  return new Set(vertices.map((_, i) => chains.find(i))).size;
}
