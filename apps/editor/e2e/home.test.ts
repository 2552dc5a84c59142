import { expect, test } from "vitest";
import { THUMBNAILS } from "./designer.ts";
import { partFile } from "./files.ts";
import { expectVolumes, signIn } from "./fixtures.ts";

test("parts are imported, found, duplicated, renamed, put in the bin and restored", async () => {
  const { owner } = await signIn();
  await owner.drop("cube.json", partFile({ id: "cube", op: "solid.box", args: { size: [2, 2, 2] } }));
  await expectVolumes(owner, 8);
  await owner.page.unroute(THUMBNAILS);
  await owner.page.getByRole("link", { name: "All parts" }).click();
  await owner.field("Search parts").fill("test");
  const names = () => owner.page.getByRole("listitem").locator("strong").allInnerTexts();
  await owner.page.getByRole("link", { name: "Test part" }).locator("img").waitFor();
  await owner.choose("Actions for Test part", "Duplicate");
  await owner.choose("Actions for Test part copy", "Rename");
  await owner.type("Part name", "Second test");
  await owner.choose("Actions for Test part", "Move to the bin");
  await expect.poll(names).toEqual(["Second test"]);
  await owner.button("Bin").click();
  await owner.button("Restore Test part").click();
  await owner.page.getByText("The bin is empty.").waitFor();
  await owner.button("Your parts").click();
  await expect.poll(async () => (await names()).sort()).toEqual(["Second test", "Test part"]);
});
