// Whole jobs, done by mouse and keyboard. Every volume is from a formula.
import { expect, test } from "vitest";
import { corner, disc, finished, makeBracket, ribbed } from "./bracket.ts";
import { build, inspectStl, partFile } from "./files.ts";
import { expectVolumes, signIn } from "./fixtures.ts";

test("a bracket keeps every pick when it grows, and when a hole goes in before its fillets", async () => {
  const { owner } = await signIn();
  await makeBracket(owner, async (_stage, volume) => volume && expectVolumes(owner, volume));
  await owner.type("length", "120");
  await expectVolumes(owner, finished(120));
  await owner.choose("Actions for Fillet 1", "Roll back to before");
  await expectVolumes(owner, ribbed(120));
  await owner.pick([8, -14, 36]);
  await owner.button("Sketch").click();
  await owner.draw("Circle", [-15, 35], [-11, 35]);
  await owner.size({ Diameter: 5 });
  await owner.confirm();
  await owner.add("Extrude", { Distance: -8, Mode: { choose: "Cut" } });
  await owner.button("Roll to the end").click();
  const volume = finished(120) - disc(5) * 8;
  await expectVolumes(owner, volume);
  expect((await owner.features()).slice(-4)).toEqual(["Sketch 4", "Extrude 4", "Fillet 1", "Fillet 2"]);

  const { bodies } = build({ "bracket.step": await owner.export(/STEP/) });
  expect(bodies).toMatchObject([{ valid: true, volume: expect.closeTo(volume, 4) }]);
});

test("an enclosure and its lid follow the same parameters, and an impossible radius is shown where it fails", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  for (const [name, value] of Object.entries({ width: "60", depth: "40", round: "6" }))
    await owner.addParameter(name, value);
  async function roundCorners(z) {
    await owner.look("Front");
    await owner.pick([0, 0, z], [60, 0, z]);
    await owner.run("Fillet");
    await owner.look("Back");
    await owner.pick([0, 40, z], [60, 40, z]);
    await owner.fill({ Radius: 25 });
    await owner.page.getByText(/Fillet \d fails here/).waitFor();
    expect(await owner.page.getByRole("dialog").locator(".problem").innerText()).toMatch(/radius|ball/i);
    await owner.fill({ Radius: "round" });
    await owner.confirm();
  }
  await owner.add("Box", { Size: ["width", "depth", 20] });
  await roundCorners(10);
  await owner.look("Top");
  await owner.pick([30, 20, 20]);
  await owner.add("Shell", { Thickness: 2 });

  await owner.pick([30, 20, 2]);
  await owner.button("Sketch").click();
  for (const [y, wall] of [
    [8, 2],
    [32, 38],
  ]) {
    await owner.draw("Circle", [24, y], [27, y]);
    await owner.size({ Diameter: 6 });
    await owner.page.keyboard.press("Escape");
    await owner.draw(undefined, [27, y], [40, wall]);
    await owner.button("Tangent").click();
  }
  await owner.confirm();
  await owner.add("Extrude", { Distance: 10 });
  await owner.add("Box", { Origin: [-1, -1, 8], Size: [11, 11, 4] });
  await owner.run("Subtract");
  await owner.fill({ "Add to Tools": { choose: "Box 2" } });
  await owner.confirm();
  await owner.add("Box", { Origin: [0, 0, 30], Size: ["width", "depth", 4] });
  await roundCorners(32);

  const outline = (width) => width * 40 - 4 * corner(6);
  const port = 4 * ((Math.PI / 4) * (6 ** 2 - 4 ** 2) + 2 * 4 * 2);
  const box = (width) => outline(width) * 20 - ((width - 4) * 36 - 4 * corner(4)) * 18 + 2 * disc(6) * 10 - port;
  await expectVolumes(owner, box(60), 4 * outline(60));
  await owner.type("width", "75");
  await expectVolumes(owner, box(75), 4 * outline(75));
  const { loose, volume } = inspectStl(await owner.export(/STL/));
  expect(loose).toBe(0);
  expect(volume / (box(75) + 4 * outline(75))).toBeCloseTo(1, 2);
});

test("a supplier's STEP file is dropped, measured and cut from an adapter, whose outline goes out as DXF", async () => {
  const supplied = partFile(
    { id: "motor", op: "solid.box", args: { size: [40, 30, 10] }, name: "Motor" },
    { id: "bore", op: "solid.cylinder", args: { origin: [20, 15, 0], radius: 4, height: 10 } },
    { id: "cut", op: "boolean.subtract", args: { target: "motor", tools: ["bore"] } },
  );
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.button("Sketch").waitFor();
  await owner.drop("Motor.step", build({ "motor.json": supplied }, "motor.step").written);
  const footprint = 40 * 30 - disc(8);
  await expectVolumes(owner, 10 * footprint);

  await owner.look("Trimetric");
  await owner.pick([24, 15, 10]);
  await expect.poll(() => owner.field("Diameter").innerText()).toBe("8 mm");
  await owner.pick([24, 15, 10], [40, 15, 4]);
  await expect.poll(() => owner.field("Distance").innerText()).toBe("16 mm");

  await owner.pick([8, 8, 10]);
  await owner.button("Sketch").click();
  await owner.draw("Rectangle", [-3, -2], [43, 32]);
  await owner.size({ Width: 46, Height: 34 });
  await owner.confirm();
  await owner.run("Extrude");
  await owner.fill({ Distance: 6, Target: { choose: "None" } });
  await owner.field("Symmetric").check();
  await owner.confirm();
  await owner.run("Subtract");
  await owner.fill({ Target: { choose: "Extrude 1" }, "Add to Tools": { choose: "Motor" } });
  await owner.confirm();
  await expectVolumes(owner, 46 * 34 * 6 - 3 * footprint);

  await owner.look("Bottom");
  await owner.pick([-1.5, 15, 7]);
  const sheet = partFile(
    { id: "outline", op: "exchange.import", args: { file: "adapter.dxf" } },
    { id: "sheet", op: "solid.extrude", args: { sketch: "outline", distance: 1 } },
  );
  const { bodies } = build({ "sheet.json": sheet, "adapter.dxf": await owner.export(/DXF/) });
  expect(bodies[0].volume).toBeCloseTo(46 * 34 - 40 * 30, 6);
});
