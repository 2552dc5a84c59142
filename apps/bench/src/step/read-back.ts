// Whether what we write as STEP is the same solid to OpenCascade and to us.
import { readStep, writeStep } from "@knotwork/exchange";
import { facesOf, massProperties, type SolidBody, usesByEdge } from "@knotwork/topology";
import { release } from "../opencascade/binding.ts";
import { isValid, readStaged, stage } from "../opencascade/step.ts";
import { volumeOf } from "../opencascade/volume.ts";
import { checkVolume, totalVolume } from "./volumes.ts";

/** Throws unless both read it back with its volume. OpenCascade can't hold a solid that touches itself along an edge. */
export function checkReadBack(body: SolidBody): void {
  const bytes = writeStep([{ body }]);
  const { volume } = massProperties(body);
  checkVolume("Knotwork", totalVolume(readStep(bytes)), volume, 1e-7);
  const uses = body.solids.flatMap((solid) => [...usesByEdge(facesOf({ kind: "solid", solids: [solid] })).values()]);
  if (uses.some(({ length }) => length > 2)) return;
  try {
    stage(bytes);
    const shape = readStaged();
    if (!isValid(shape)) throw new Error("OpenCascade finds the solid invalid");
    checkVolume("OpenCascade", volumeOf(shape), volume, 1e-5);
  } finally {
    release();
  }
}
