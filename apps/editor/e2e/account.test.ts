import { expect, test } from "vitest";
import { signIn, visit } from "./fixtures.ts";

const PASSWORD = "a long enough password";

test("a colleague is invited, signs in, is given a part, and makes and revokes a token", async () => {
  const { owner } = await signIn();
  await owner.page.getByRole("link", { name: "owner", exact: true }).click();
  await owner.type("The new user's name", "Second designer");
  const colleague = await visit(await owner.field("Invitation for Second designer").inputValue());
  await colleague.type("New password", PASSWORD);

  await colleague.button("Sign out").click();
  await colleague.field("Name").fill("Second designer");
  await colleague.type("Password", "a wrong password");
  await colleague.page.getByText("The name or the password is wrong.").waitFor();
  await colleague.type("Password", PASSWORD);
  await colleague.button("Sign out").waitFor();

  await owner.page.getByRole("link", { name: "Knotwork" }).click();
  await owner.button("New part").click();
  await owner.button("Share").click();
  await owner.field("Their role").selectOption("view");
  await owner.type("A colleague's name", "Second designer");
  await owner.field("Role of Second designer").waitFor();

  await colleague.page.getByRole("link", { name: "Second designer", exact: true }).click();
  await colleague.type("What the token is for", "Script");
  const headers = { authorization: `Bearer ${await colleague.field("The new token").inputValue()}` };
  const listParts = () => fetch(new URL("/api/parts", colleague.page.url()), { headers });
  expect(await (await listParts()).json()).toMatchObject([{ role: "view", owner: "owner" }]);
  await colleague.button("Revoke").click();
  await expect.poll(async () => (await listParts()).status).toBe(401);

  await colleague.page.goto(owner.page.url());
  await colleague.page.getByText("View only").waitFor();
  await owner.field("Role of Second designer").selectOption("edit");
  await colleague.button("Sketch").waitFor();
});
