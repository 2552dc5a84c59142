import { expect, test } from "vitest";
import { partOf } from "../testing/blocks.ts";
import { changesBetween } from "./changes.ts";

test("a comparison lists changed values, and features that came or went", () => {
  const sketch = (value) => ({
    id: "s",
    name: "Outline",
    op: "sketch",
    args: { entities: { a: { to: [value, 0] } }, constraints: { d: { type: "distance", value } } },
  });
  const round = (radius, edges) => ({ id: "r", name: "Round", op: "blend.fillet", args: { radius, edges } });
  const earlier = partOf([sketch(80), round(2, [{ name: "a" }]), { id: "old", op: "x", args: {} }], {
    wall: 2,
    same: 1,
  });
  const later = partOf([sketch(120), round("wall", [{ name: "a" }, { name: "b" }]), { id: "new", op: "x", args: {} }], {
    wall: 3,
    same: 1,
  });
  expect(changesBetween(earlier, later).map(({ what, how }) => `${what} ${how}`)).toEqual([
    "wall 2 → 3",
    "Outline: distance 80 → 120",
    "Round: radius 2 → wall",
    "Round: edges 1 item → 2 items",
    "old removed",
    "new added",
  ]);
  expect(changesBetween(later, later)).toEqual([]);
});
