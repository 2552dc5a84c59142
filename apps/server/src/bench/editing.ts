// How long an edit takes to reach each of the others in its part, on our server and on the stock one.
import { setTimeout } from "node:timers/promises";
import type { Part } from "@knotwork/part";
import type { WebsocketProvider } from "y-websocket";
import { printTable, quantile, waitUntil } from "./figures.ts";
import { Subject } from "./subject.ts";

export interface Crowd {
  readonly title: string;
  readonly parts: number;
  readonly clientsPerPart: number;
  /** By all clients together. */
  readonly editsPerSecond: number;
}

const WARM_UP_SECONDS = 1;
const SECONDS = 5;
const POINTER_SECONDS = 2;

export async function raceEditing(crowd: Crowd, part: Part): Promise<void> {
  const rows = [];
  for (const kind of ["Knotwork", "stock"] as const) {
    rows.push([kind, ...(await Subject.with(kind, (subject) => measure(subject, crowd, part)))]);
  }
  const columns = [
    "server",
    "median, ms",
    "99th percentile, ms",
    "peak memory, MB",
    "CPU per edit, ms",
    "per pointer move, ms",
  ];
  printTable(`${crowd.title}, ${crowd.editsPerSecond} edits a second`, columns, rows);
}

async function measure(subject: Subject, crowd: Crowd, part: Part): Promise<number[]> {
  const { parts, clientsPerPart, editsPerSecond } = crowd;
  const latencies: number[] = [];
  const clients: WebsocketProvider[] = [];
  for (let i = 0; i < parts; i++) {
    const id = await subject.addPart(part);
    for (const client of await Promise.all(Array.from({ length: clientsPerPart }, () => subject.join(id)))) {
      const parameters = client.doc.getMap<number>("parameters");
      await waitUntil("the part arrives", () => parameters.size > 0);
      // Every client is in this process, so an edit can carry the time at which it was made.
      parameters.observe(({ keysChanged }, { local }) => {
        for (const key of local ? [] : keysChanged) latencies.push(performance.now() - Number(parameters.get(key)));
      });
      clients.push(client);
    }
  }

  /** Has clients act at the crowd's pace, and returns the server's CPU time for each act. */
  async function play(seconds: number, act: (client: WebsocketProvider, index: number) => void): Promise<number> {
    const before = await subject.usage();
    const start = performance.now();
    const acts = seconds * editsPerSecond;
    for (let n = 0; n < acts; n++) {
      const early = start + (1000 * n) / editsPerSecond - performance.now();
      if (early > 0) await setTimeout(early);
      // Each part in turn, so that edits can't share a commit merely by being neighbours.
      const index = (n % parts) * clientsPerPart + (Math.floor(n / parts) % clientsPerPart);
      act(clients[index], index);
    }
    await waitUntil("everything has reached everyone", () => latencies.length === acts * (clientsPerPart - 1));
    return ((await subject.usage()).cpuMs - before.cpuMs) / acts;
  }

  const edit = ({ doc }: WebsocketProvider, index: number): unknown =>
    doc.getMap("parameters").set(`p${index}`, performance.now());
  await play(WARM_UP_SECONDS, edit);
  latencies.length = 0;
  const editMs = await play(SECONDS, edit);
  const editLatencies = latencies.splice(0);

  for (const { awareness } of clients) {
    awareness.on("change", ({ added, updated }: Record<string, number[]>) => {
      for (const id of [...added, ...updated]) {
        const at = awareness.getStates().get(id)?.pointer?.[0];
        if (at && id !== awareness.clientID) latencies.push(performance.now() - at);
      }
    });
  }
  const moveMs = await play(POINTER_SECONDS, ({ awareness }) =>
    awareness.setLocalState({ pointer: [performance.now(), 0, 0] }),
  );
  return [quantile(editLatencies, 0.5), quantile(editLatencies, 0.99), (await subject.usage()).peakMb, editMs, moveMs];
}
