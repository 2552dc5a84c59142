// Times a changed dimension of the bracket, from Enter in one browser to the new meshes in a colleague's scene.
import { makeBracket } from "./bracket.ts";
import { Designer } from "./designer.ts";
import { Server } from "./server.ts";

const WARM_UPS = 5;
const CHANGES = 21;

const server = new Server();
const designers: Designer[] = [];
try {
  const owner = await Designer.at(await server.start());
  designers.push(owner);
  await makeBracket(owner, async () => {});
  const colleague = await Designer.at(await owner.share("edit"));
  designers.push(colleague);
  await colleague.field("Size of Extrude 1").getByText("mm³").waitFor();

  const times: number[] = [];
  for (let change = 1; change <= WARM_UPS + CHANGES; change++) {
    await owner.field("length").fill(String(80 + change));
    // Both clocks are this machine's.
    const sent = await owner.page.evaluateHandle(() => ({
      at: new Promise<number>((resolve) =>
        addEventListener("keydown", () => resolve(Date.now()), { capture: true, once: true }),
      ),
    }));
    const shown = await colleague.field("3D view").evaluateHandle((canvas) => ({
      at: new Promise<number>((resolve) => {
        new MutationObserver(() => canvas.ariaBusy === "false" && resolve(Date.now())).observe(canvas, {
          attributeFilter: ["aria-busy"],
        });
      }),
    }));
    await owner.page.keyboard.press("Enter");
    const time = (await shown.evaluate(({ at }) => at)) - (await sent.evaluate(({ at }) => at));
    if (change > WARM_UPS) times.push(time);
    for (const { page } of designers) {
      await page.getByLabel("Size of Extrude 1").getByText("mm³").waitFor();
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
    }
  }
  times.sort((a, b) => a - b);
  console.log(
    `A dimension reaches a colleague's scene in a median ${times[CHANGES >> 1]} ms (${times[0]} to ${times.at(-1)}).`,
  );
} finally {
  await Promise.all([...designers.map((designer) => designer.close()), server.dispose()]);
}
