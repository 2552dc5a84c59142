import { expect, test } from "vitest";
import { partFile } from "./files.ts";
import { expectVolumes, signIn } from "./fixtures.ts";

test("a face picked in the viewport carries its sketch through a parameter change", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.addParameter("thickness", "10");
  await owner.addParameter("length", "60");
  await owner.choose("Solid", "Box");
  await owner.fill({ Size: ["length", 40, "thickness"] });
  await owner.confirm();
  await expectVolumes(owner, 24_000);

  await owner.choose("Standard views", "Top");
  await owner.clickView();
  await expect.poll(() => owner.selection()).toBe("Plane face · Area 2,400 mm²");
  await owner.type("length", "70");
  await expect.poll(() => owner.selection()).toBe("Plane face · Area 2,800 mm²");

  await owner.button("Sketch").click();
  await owner.draw("Circle", [40, 20], [50, 20]);
  await owner.page.keyboard.type("12\n");
  await owner.confirm();
  await owner.page.keyboard.press("s");
  await owner.page.keyboard.type("extrude\n");
  await owner.fill({ Distance: 5 });
  await owner.confirm();
  const boss = Math.PI * 6 ** 2 * 5;
  await expectVolumes(owner, 70 * 40 * 10 + boss);

  // Had the sketch stayed behind, the thicker plate would swallow the boss.
  await owner.type("thickness", "25");
  await expectVolumes(owner, 70 * 40 * 25 + boss);
});

test("features are edited, renamed, reordered, suppressed and deleted, with errors in place", async () => {
  const { owner } = await signIn();
  const features = [
    { id: "block", op: "solid.box", args: { size: [10, 10, 10] } },
    { id: "double", op: "transform.scale", args: { target: "block", factor: 2 } },
  ];
  const open = (text) => owner.drop("a.json", Buffer.from(text));
  await open("{ nonsense");
  expect(await owner.page.getByRole("alert").innerText()).toContain("a.json didn't open");
  await open(JSON.stringify({ format: "knotwork-part", version: 1, name: "<b>Block</b>", parameters: {}, features }));
  await expectVolumes(owner, 8000);
  expect(await owner.field("Part name").inputValue()).toBe("<b>Block</b>");

  await owner.button("double").dblclick();
  await owner.field("Factor").selectOption("X, Y, Z");
  await owner.fill({ "Factor value": [1, 2, "1,5"] });
  await owner.confirm();
  await expectVolumes(owner, 3000);

  await owner.choose("Actions for double", "Rename");
  await owner.type("Feature name", "Stretch");
  await owner.choose("Actions for Stretch", "Move up");
  await expect.poll(() => owner.features()).toEqual([expect.stringMatching(/^Stretch\n.*block/s), "block"]);
  await owner.button("Stretch").dragTo(owner.panel("Features").getByRole("listitem").nth(1));
  await expect.poll(() => owner.features()).toEqual(["block", "Stretch"]);
  await expectVolumes(owner, 3000);

  await owner.choose("Actions for Stretch", "Suppress");
  await expectVolumes(owner, 1000);
  await owner.choose("Actions for Stretch", "Delete");
  await expect.poll(() => owner.features()).toEqual(["block"]);
  expect(JSON.parse(String(await owner.export(/part file/))).features).toEqual([features[0]]);
});

test("a handle drags a size, inches are typed and shown, and a lost pick is repaired", async () => {
  const { owner } = await signIn();
  const edges = [{ name: "gone|too", hint: [10, 0, 5] }];
  const round = { id: "round", op: "blend.fillet", args: { target: "block", edges, radius: 2 } };
  await owner.drop("a.json", partFile({ id: "block", op: "solid.box", args: { size: [10, 10, 10] } }, round));
  await owner.button("Repair round").click();
  await owner.button("Use the nearest edge instead").click();
  await owner.confirm();
  const section = 100 - (4 - Math.PI);
  await expectVolumes(owner, 10 * section);

  await owner.button("block").first().dblclick();
  await owner.button("Drag Size Z").dragTo(owner.field("3D view"), { targetPosition: { x: 500, y: 20 } });
  const height = Number(await owner.field("Size Z").inputValue());
  expect(height).toBeGreaterThan(10);
  await owner.confirm();
  await expectVolumes(owner, height * section);

  await owner.run("Inches");
  await owner.button("block").first().dblclick();
  await owner.fill({ Size: ["1/2", "25,4 mm", 8] });
  await owner.confirm();
  await expectVolumes(owner, 4 - ((4 - Math.PI) / 25.4 ** 2) * 8);
});

test("a typed size goes into the form, a cut turns into its body, and a face stands for its sharp edges", async () => {
  const { owner } = await signIn();
  const { keyboard } = owner.page;
  await owner.button("New part").click();
  await owner.add("Box", { Size: [60, 40, 10] });
  await owner.pick([30, 20, 10]);
  await owner.button("Sketch").click();
  await owner.draw("Circle", [20, 20], [25, 20]);
  await owner.size({ Diameter: 10 });
  await owner.confirm();
  await owner.built();
  await keyboard.press("Shift+E");
  await owner.field("Distance").waitFor();
  await keyboard.type("4.5");
  await owner.fill({ Mode: { choose: "Cut" } });
  await owner.confirm();
  const pocketed = 24000 - Math.PI * 25 * 4.5;
  await expectVolumes(owner, pocketed);

  await owner.look("Trimetric");
  await owner.run("Chamfer");
  expect(await owner.button("OK").isDisabled()).toBe(true);
  await owner.pick([60, 20, 5]);
  await owner.fill({ Distance: 2 });
  await owner.confirm();
  // The end becomes a frustum, by the prismatoid formula.
  await expectVolumes(owner, pocketed - 800 + (2 / 6) * (400 + 4 * 38 * 8 + 36 * 6));
});
