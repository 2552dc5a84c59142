import { expect, test } from "vitest";
import { openWorkspace } from "../testing/blocks.ts";
import { builtIns } from "../testing/sketching.ts";
import { sharpEdgesOf } from "./face-edges.ts";

test("a face's sharp edges include its holes' rims, but not where a fillet runs into it", async () => {
  const features = [
    { id: "block", op: "solid.box", args: { size: [61.3, 40, 10] } },
    { id: "bore", op: "solid.hole", args: { target: "block", origin: [20, 20, 10], diameter: 7 } },
    { id: "round", op: "blend.fillet", args: { target: "block", edges: [{ near: [61.3, 20, 10] }], radius: 3.3 } },
  ];
  const [{ mesh }] = (await openWorkspace(features, {}, false, builtIns)).workspace.pickable;
  const neighbours = sharpEdgesOf(mesh, "block/top").map((name) => name.replace(/\|?block\/top\|?/, "").split("/")[0]);
  expect(neighbours.sort()).toEqual(["block", "block", "block", "bore"]);
});
