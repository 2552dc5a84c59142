// Takes the pictures of the manual and the README, by doing what they show.
import { join } from "node:path";
import { makeBracket } from "./bracket.ts";
import { Designer } from "./designer.ts";
import { Server } from "./server.ts";

const IMAGES = join(import.meta.dirname, "../../../docs/images");

async function shoot(designer: Designer, name: string): Promise<void> {
  await designer.built();
  await designer
    .panel("Bodies")
    .getByText("…")
    .waitFor({ state: "detached", timeout: 5000 })
    .catch(() => {});
  await designer.page.screenshot({ path: join(IMAGES, `${name}.png`) });
}

const server = new Server();
const designers: Designer[] = [];
try {
  const link = await server.start();
  const owner = await Designer.at(link);
  designers.push(owner);
  await makeBracket(
    owner,
    async (stage) => ["outline", "holes", "fillet"].includes(stage) && shoot(owner, `first-part-${stage}`),
  );

  await owner.page.setViewportSize({ width: 1440, height: 860 });
  await owner.page.getByRole("link", { name: "All parts" }).click();
  await owner.page.getByRole("link", { name: "Bearing bracket" }).click();
  const guest = await Designer.at(await owner.share("edit"));
  designers.push(guest);
  await guest.type("Your name", "Colleague");
  await Promise.all([owner.look("Trimetric"), guest.look("Trimetric")]);
  await owner.button("Comments").click();
  await owner.clickView(-150, 130);
  await owner.type("Comment on this face", "Can the base be 2 mm thinner?");
  await guest.button("Comment 1").click();
  await guest.type("Reply", "Yes, the rib carries the load.");
  await guest.clickView(75, 0);
  await owner.field("Colleague's pointer").waitFor();
  await shoot(owner, "editor");
} finally {
  await Promise.all([...designers.map((designer) => designer.close()), server.dispose()]);
}
