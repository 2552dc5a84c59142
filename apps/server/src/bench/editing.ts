// How long an edit takes to reach each of the others in its part, on our server and on the stock one.
import { setTimeout } from "node:timers/promises";
import type { Part } from "@knotwork/part";
import type * as Y from "yjs";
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

export async function raceEditing(crowd: Crowd, part: Part): Promise<void> {
  const rows = [];
  for (const kind of ["Knotwork", "stock"] as const) {
    rows.push([kind, ...(await Subject.with(kind, (subject) => measure(subject, crowd, part)))]);
  }
  const columns = ["server", "median, ms", "99th percentile, ms", "peak memory, MB", "CPU per edit, ms"];
  printTable(`${crowd.title}, ${crowd.editsPerSecond} edits a second`, columns, rows);
}

async function measure(subject: Subject, crowd: Crowd, part: Part): Promise<number[]> {
  const { parts, clientsPerPart, editsPerSecond } = crowd;
  const latencies: number[] = [];
  const writers: Y.Map<number>[] = [];
  for (let i = 0; i < parts; i++) {
    const id = await subject.addPart(part);
    for (const { doc } of await Promise.all(Array.from({ length: clientsPerPart }, () => subject.join(id)))) {
      const parameters = doc.getMap<number>("parameters");
      await waitUntil("the part arrives", () => parameters.size > 0);
      // Every client is in this process, so an edit can carry the time at which it was made.
      parameters.observe(({ keysChanged }, { local }) => {
        for (const key of local ? [] : keysChanged) latencies.push(performance.now() - Number(parameters.get(key)));
      });
      writers.push(parameters);
    }
  }

  async function edit(seconds: number): Promise<void> {
    latencies.length = 0;
    const start = performance.now();
    const edits = seconds * editsPerSecond;
    for (let n = 0; n < edits; n++) {
      const early = start + (1000 * n) / editsPerSecond - performance.now();
      if (early > 0) await setTimeout(early);
      // Each part in turn, so that edits can't share a commit merely by being neighbours.
      const writer = (n % parts) * clientsPerPart + (Math.floor(n / parts) % clientsPerPart);
      writers[writer].set(`p${writer}`, performance.now());
    }
    await waitUntil("every edit has reached everyone", () => latencies.length === edits * (clientsPerPart - 1));
  }

  await edit(WARM_UP_SECONDS);
  const before = await subject.usage();
  await edit(SECONDS);
  const { cpuMs, peakMb } = await subject.usage();
  return [
    quantile(latencies, 0.5),
    quantile(latencies, 0.99),
    peakMb,
    (cpuMs - before.cpuMs) / (SECONDS * editsPerSecond),
  ];
}
