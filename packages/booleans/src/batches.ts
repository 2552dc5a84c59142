import { BoxTree, growBox } from "@knotwork/math";
import { bodyBox, type SolidBody } from "@knotwork/topology";
import { CLEARANCE } from "@knotwork/trimming";

/**
 * Gathers the bodies into few, each made of bodies that lie clear of each other. A thousand drills then take one
 * boolean, not a thousand. The first body is in the first batch.
 */
export function batchesOf(bodies: readonly SolidBody[]): readonly SolidBody[] {
  if (bodies.length <= 1) return bodies;
  const boxes = bodies.map((body) => growBox(bodyBox(body), CLEARANCE / 2));
  const tree = new BoxTree(boxes);
  const batchOf: number[] = [];
  const batches: SolidBody[][] = [];
  bodies.forEach((body, index) => {
    const taken = new Set(tree.search(boxes[index]).map((other) => batchOf[other]));
    let batch = 0;
    while (taken.has(batch)) batch++;
    batchOf[index] = batch;
    batches[batch] ??= [];
    batches[batch].push(body);
  });
  return batches.map((members) =>
    members.length === 1 ? members[0] : { kind: "solid", solids: members.flatMap(({ solids }) => solids) },
  );
}
