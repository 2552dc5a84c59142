import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Designer } from "./designer.ts";
import { Server } from "./server.ts";

/** Drawing in software costs by the pixel. */
const PIXEL_RATIO = 0.5;

let shots = 0;

/** A browser that is closed after the test, which fails if its page threw. */
export async function visit(url: string, pixelRatio = PIXEL_RATIO): Promise<Designer> {
  const designer = await Designer.at(url, undefined, pixelRatio);
  onTestFinished(async ({ task }) => {
    const folder = process.env.KNOTWORK_SCREENSHOTS;
    if (folder && task.result?.state === "fail")
      await designer.page.screenshot({ path: join(folder, `${task.name.slice(0, 24)} ${++shots}.png`) });
    await designer.close();
    expect(designer.errors).toEqual([]);
  });
  return designer;
}

/** A fresh server, and its owner on the home page. */
export async function signIn(...flags: string[]): Promise<{ server: Server; owner: Designer }> {
  const server = new Server(flags);
  onTestFinished(() => server.dispose());
  return { server, owner: await visit(await server.start()) };
}

/** Waits until the list shows just these bodies, to the two decimals that it gives. */
export function expectVolumes(designer: Designer, ...volumes: number[]): Promise<void> {
  return expect.poll(() => designer.volumes()).toEqual(volumes.map((volume) => expect.closeTo(volume, 2)));
}
