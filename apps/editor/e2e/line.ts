// One browser's own connection to the server, which a test can cut.
import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

export async function lineTo(link: string): Promise<{ link: string; cut(): void; mend(): void }> {
  const url = new URL(link);
  const serverPort = Number(url.port);
  const sockets = new Set<Socket>();
  let isCut = false;
  const relay = createServer((near) => {
    if (isCut) return void near.destroy();
    const far = connect(serverPort, url.hostname);
    for (const [from, to] of [
      [near, far],
      [far, near],
    ]) {
      sockets.add(from);
      from
        .on("error", () => to.destroy())
        .on("close", () => to.destroy())
        .pipe(to);
    }
  });
  await once(relay.listen(0, url.hostname), "listening");
  url.port = String((relay.address() as AddressInfo).port);
  function cut(): void {
    isCut = true;
    for (const socket of sockets) socket.destroy();
  }
  onTestFinished(() => {
    cut();
    relay.close();
  });
  return {
    link: url.href,
    cut,
    mend() {
      isCut = false;
    },
  };
}
