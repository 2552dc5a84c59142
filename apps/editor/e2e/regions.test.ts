// One sketch that serves several features, region by region.
import { expect, test } from "vitest";
import { disc } from "./bracket.ts";
import { expectVolumes, signIn } from "./fixtures.ts";

test("a plate and its boss come from two regions of one sketch, and follow its dimensions", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.addParameter("boss", "16");
  await owner.button("Sketch").click();
  await owner.draw("Rectangle", [0, 0], [60, 40]);
  await owner.draw("Circle", [20, 20], [30, 20]);
  await owner.field("Diameter").waitFor();
  await owner.page.keyboard.type("=boss\n");
  await owner.confirm();
  await owner.look("Top");
  await owner.pick([45, 20, 0]);
  await owner.add("Extrude", { Distance: 5 });
  await expectVolumes(owner, (2400 - disc(16)) * 5);

  await owner.run("Extrude");
  await owner.fill({ Sketch: { choose: "Sketch 1" }, Distance: 12 });
  await owner.pick([20, 20, 0]);
  await owner.page.getByRole("button", { name: /^Remove Region/ }).waitFor();
  await owner.confirm();
  await expectVolumes(owner, 2400 * 5 + disc(16) * 7);
  await owner.type("boss", "30");
  await expectVolumes(owner, 2400 * 5 + disc(30) * 7);
});

test("a profile turns about a line that is clicked in its sketch", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.button("Sketch").click();
  await owner.draw("Rectangle", [10, 10], [30, 40]);
  await owner.confirm();
  await owner.look("Top");
  await owner.run("Revolve");
  await owner.pick([10, 25, 0]);
  await owner.field("Axis X").waitFor({ state: "detached" });
  await owner.confirm();
  await expectVolumes(owner, disc(40) * 30);
});

test("the hole's form shows only what its choices need", async () => {
  const { owner } = await signIn();
  await owner.button("New part").click();
  await owner.add("Box");
  await owner.run("Hole");
  const shown = () =>
    owner.page
      .locator(".field-label")
      .filter({ hasText: /^(Head|Tip)/ })
      .allInnerTexts();
  await owner.field("Style").waitFor();
  expect(await shown()).toEqual([]);
  await owner.fill({ Style: { choose: "Countersink" }, Depth: 5 });
  await expect.poll(shown).toEqual(["Tip angle", "Head diameter", "Head angle"]);
});
