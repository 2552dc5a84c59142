// The bracket of the manual's first part, made by mouse and keyboard.
import type { Designer } from "./designer.ts";

export const disc = (diameter: number): number => (Math.PI * diameter ** 2) / 4;
/** What a round takes from a square corner, or adds to one. */
export const corner = (radius: number): number => (1 - Math.PI / 4) * radius ** 2;

const plain = (length: number): number => (length + 42) * 8 * 40;
export const ribbed = (length: number): number => plain(length) - 4 * disc(6) * 8 + 200 * 4;
export const finished = (length: number): number => ribbed(length) + corner(3) * 36 - 2 * corner(4) * 40;

/** Starts on the home page. `at` is told of each stage, with the volume due there if no form is open. */
export async function makeBracket(
  owner: Designer,
  at: (stage: string, volume?: number) => Promise<unknown>,
): Promise<void> {
  await owner.button("New part").click();
  await owner.addParameter("length", "80");
  await owner.button("Sketch").click();
  await owner.fill({ Plane: { choose: "XZ" } });
  await owner.draw("Line", [0, 0], [70, 0], [70, 10], [10, 10], [10, 45], [0, 45], [0, 0]);
  await owner.dimension("length", [20, 0], [20, -10]);
  await owner.dimension(8, [80, 3], [88, 3]);
  await owner.dimension(50, [0, 30], [-8, 30]);
  await owner.dimension(8, [3, 50], [3, 56]);
  await owner.page.getByText("Fully constrained").waitFor();
  await at("outline");
  await owner.confirm();
  await owner.add("Extrude", { Distance: 40 });
  await at("extruded", plain(80));

  await owner.look("Trimetric");
  await owner.pick([50, -20, 8]);
  await owner.button("Sketch").click();
  for (const [x, y] of [
    [40, -10],
    [40, -30],
    [70, -10],
    [70, -30],
  ]) {
    await owner.draw("Circle", [x, y], [x + 4, y]);
    await owner.size({ Diameter: 6 });
  }
  await owner.dimension(10, [70, -10], [80, -5], [75, 8]);
  await at("holes");
  await owner.confirm();
  await owner.add("Extrude", { Distance: -8, Mode: { choose: "Cut" } });

  await owner.pick([4, -40, 30]);
  await owner.button("Sketch").click();
  await owner.draw("Line", [8, 8], [25, 8], [8, 20], [8, 8]);
  await owner.page.keyboard.press("Escape");
  await owner.dimension(20, [12, 8], [12, -4]);
  await owner.dimension(20, [8, 11], [-4, 11]);
  await owner.confirm();
  await owner.add("Extrude", { Distance: -4 });
  await at("ribbed", ribbed(80));

  await owner.pick([8, -6, 8]);
  await owner.add("Fillet", { Radius: 3 });
  await owner.pick([8, -20, 50], [0, -20, 50]);
  await owner.run("Fillet");
  await owner.fill({ Radius: 4 });
  await at("fillet");
  await owner.confirm();
  await at("finished", finished(80));
}
