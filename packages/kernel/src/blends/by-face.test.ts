import { expect, test } from "vitest";
import { about, box, built, change, errorsOf } from "../testing/parts.ts";

const { PI } = Math;
const plate = box("plate", [0, 0, 0], [60, 40, 10]);
const bore = change("solid.hole", "plate", { origin: [20, 20, 10], diameter: 8 });
const bevel = (...edges) => change("blend.chamfer", "plate", { edges, distance: 1 });
const top = { name: "plate/top", face: true };
/** The top becomes a frustum, by the prismatoid formula. */
const BEVELLED = 24000 - 2400 + (2400 + 4 * 59 * 39 + 58 * 38) / 6;

test("a face stands for the edges that it has now", () => {
  expect(built([plate, bevel(top)]).plate.volume).toEqual(about(BEVELLED));
  const countersink = PI * (4 + 1 / 3);
  expect(built([plate, bore, bevel(top, { near: [30, 0, 10] })]).plate.volume).toEqual(
    about(BEVELLED - 160 * PI - countersink),
  );
});

test("its smooth edges are left alone, and a face that is gone is a lost pick", () => {
  const corners = [
    [0, 0, 5],
    [60, 0, 5],
  ].map((near) => ({ near }));
  const rounded = [plate, change("blend.fillet", "plate", { edges: corners, radius: 5 })];
  const { volume } = built([...rounded, bevel({ near: [30, 0, 9.9] }, { near: [30, 0, 0.1] })]).plate;
  expect(built([...rounded, bevel({ near: [30, 0, 5], face: true })]).plate.volume).toEqual(about(volume));
  expect(errorsOf(plate, bevel({ name: "gone", face: true }))).toMatchObject([
    { code: "lost-pick", place: { face: "gone" } },
  ]);
});
