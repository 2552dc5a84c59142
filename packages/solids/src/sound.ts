// The last check on a solid whose construction can't rule out that it passes through itself.
import { KnotworkError } from "@knotwork/core/errors";
import { BoxTree, boxOfPoints, type Vec3 } from "@knotwork/math";
import { type Fault, interiorPoints, type SolidBody, shellBox } from "@knotwork/topology";
import { findFaults, locatePoint } from "@knotwork/trimming";
import { findCrossing } from "./crossing.ts";

/** A point for a message, to the micrometre. */
export const describePoint = (point: Vec3): string => `(${point.map((part) => Number(part.toFixed(3))).join(", ")})`;

/** Throws `self-intersection`, naming the face and the place. */
export function requireSound(body: SolidBody, subject: string, advice: string): SolidBody {
  const fault = findFaults(body)[0] ?? findCrossing(body) ?? findBuriedFace(body);
  if (!fault) return body;
  const { message, point } = fault;
  const face = fault.face?.names[0];
  const place = (face ? ` at the face "${face}"` : "") + (point ? ` near ${describePoint(point)}` : "");
  throw new KnotworkError("self-intersection", `${subject} gives no valid solid${place}. ${message} ${advice}`, {
    face,
    point,
  });
}

/** Two lumps can overlap with no faces crossing: one may hold the other, or they may lie flush. */
function findBuriedFace({ solids }: SolidBody): Fault | undefined {
  if (solids.length < 2) return undefined;
  const lumps = solids.map((solid): SolidBody => ({ kind: "solid", solids: [solid] }));
  const tree = new BoxTree(solids.map(({ shells }) => shellBox(shells[0])));
  for (const [own, { shells }] of solids.entries()) {
    for (const face of shells[0].faces) {
      const [{ point }] = interiorPoints(face);
      const holds = (other: number) => other !== own && locatePoint(lumps[other], point).side === "inside";
      if (tree.search(boxOfPoints([point])).some(holds))
        return { message: "One lump lies inside another.", face, point };
    }
  }
  return undefined;
}
