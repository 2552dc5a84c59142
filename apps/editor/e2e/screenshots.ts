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
  const learner = await Designer.at(link);
  designers.push(learner);
  await makeBracket(
    learner,
    async (stage) => ["outline", "holes", "fillet"].includes(stage) && shoot(learner, `first-part-${stage}`),
  );
  await learner.close();

  const owner = await Designer.at(link, { width: 1440, height: 860 }, 1.5);
  designers.push(owner);
  await owner.page.getByRole("link", { name: "Bearing bracket" }).click();
  const guest = await Designer.at(await owner.share("edit"));
  designers.push(guest);
  await guest.type("Your name", "Colleague");
  await Promise.all([owner.look("Trimetric"), guest.look("Trimetric")]);
  await owner.page.keyboard.down("Control");
  await owner.dragView([0, 0], [-130, 0]);
  await owner.page.keyboard.up("Control");
  await owner.button("Comments").click();
  await owner.clickView(-270, 60);
  await owner.type("Comment on this face", "Can the base be 2 mm thinner?");
  await guest.button("Comment 1").click();
  await guest.type("Reply", "Yes, the rib carries the load.");
  await guest.clickView(50, -80);
  await owner.field("Colleague's pointer").waitFor();
  await owner.page.mouse.move(0, 0);
  await shoot(owner, "editor");
} finally {
  await Promise.all([...designers.map((designer) => designer.close()), server.dispose()]);
}
