// How long a part with a long history takes to open from the disk, against a fresh copy of it.
import { deepStrictEqual } from "node:assert";
import { setTimeout } from "node:timers/promises";
import type { Registry } from "@knotwork/core";
import { readDocument } from "@knotwork/document";
import { Builder, type Part } from "@knotwork/part";
import * as Y from "yjs";
import { loadRegistry, withBuiltIns } from "../build/registry.ts";
import { printTable, quantile, waitUntil } from "./figures.ts";
import { Subject } from "./subject.ts";

const EDITS = 100_000;
const EDITS_PER_MESSAGE = 1000;
const KEYS = 20;
const REPEATS = 7;
const EVICTION_MS = 150;

/** Yjs joins one client's successive edits of one value into a single record, and keeps all others apart. */
const HISTORIES = [
  { name: "all of one value", run: EDITS },
  { name: "ten at a time of each value", run: 10 },
  { name: "each of another value than the last", run: 1 },
];

export async function raceOpening(part: Part): Promise<void> {
  const { registry } = await loadRegistry(withBuiltIns());
  const rows = await Subject.with("Knotwork", async (subject) => {
    const made = [];
    for (const { name, run } of HISTORIES) {
      const aged = await age(subject, part, run);
      const ids = [await subject.addPart(aged.part), aged.id];
      const times: Opening[][] = [[], []];
      for (let i = 0; i < 2 * REPEATS; i++) times[i % 2].push(await open(subject, ids[i % 2], aged.part, registry));
      const figures = (["synced", "shown"] as const).flatMap((stage) => {
        const [fresh, old] = times.map((side) =>
          quantile(
            side.map((it) => it[stage]),
            0.5,
          ),
        );
        return [fresh, old, old / fresh];
      });
      made.push([name, ...figures]);
    }
    return made;
  });
  const columns = ["synced", "built and meshed"].flatMap((stage) => [`${stage}: fresh, ms`, "old, ms", "ratio"]);
  printTable(`Opening a part after ${EDITS.toLocaleString("en")} edits`, ["the edits", ...columns], rows);
}

/** Stores the part and edits it, each value `run` times in a row. */
async function age(subject: Subject, part: Part, run: number): Promise<{ id: string; part: Part }> {
  const id = await subject.addPart(part);
  const [writer, watcher] = [await subject.join(id), await subject.join(id)];
  // Edits are sent in batches to save time. The store ends up with the same records.
  for (let start = 0; start < EDITS; start += EDITS_PER_MESSAGE) {
    writer.doc.transact(() => {
      for (let n = start; n < start + EDITS_PER_MESSAGE; n++)
        writer.doc.getMap("parameters").set(`p${Math.floor(n / run) % KEYS}`, n);
    });
  }
  const { clientID, store } = writer.doc;
  await waitUntil(
    "the edits are stored",
    () => Y.getState(watcher.doc.store, clientID) === Y.getState(store, clientID),
  );
  const aged = readDocument(writer.doc);
  for (const client of [writer, watcher]) subject.leave(client);
  return { id, part: aged };
}

interface Opening {
  readonly synced: number;
  readonly shown: number;
}

async function open(subject: Subject, id: string, expected: Part, registry: Registry): Promise<Opening> {
  await setTimeout(EVICTION_MS);
  const start = performance.now();
  const client = await subject.join(id);
  const part = readDocument(client.doc);
  const synced = performance.now() - start;
  const { bodies, errors } = await new Builder(registry).buildAsync(part);
  for (const { kind, item } of bodies) kind.mesh(item, {});
  const shown = performance.now() - start;
  subject.leave(client);
  deepStrictEqual([part, errors], [expected, []]);
  return { synced, shown };
}
