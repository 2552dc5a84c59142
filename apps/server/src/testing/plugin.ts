// Operations with no geometry, which misbehave on request.
import { existsSync, writeFileSync } from "node:fs";
import { defineOperation, definePlugin, fileArguments, KnotworkError, z } from "@knotwork/core";

const origin = [0, 0, 0];
const shapeless = { valid: true, pieces: 1, area: 0, length: 0, centroid: origin, faces: 0, edges: 0, surfaces: {} };

export default definePlugin({
  name: "test",
  operations: [
    defineOperation({
      id: "test.lump",
      title: "Lump",
      doc: "Only a volume.",
      args: z.strictObject({ volume: z.number() }),
      run({ volume }) {
        if (volume < 0) throw new KnotworkError("negative", "A volume can't be negative.");
        return { kind: "lump", volume };
      },
    }),
    defineOperation({
      id: "test.weigh",
      title: "Weigh",
      doc: "A lump as large as the sum of a file's bytes.",
      args: z.strictObject(fileArguments()),
      run: (source, context) => ({ kind: "lump", volume: context.read(source).reduce((sum, byte) => sum + byte, 0) }),
    }),
    defineOperation({
      id: "test.stall",
      title: "Stall",
      doc: "Writes its host's process id to `mark`, then returns only when `release` exists.",
      args: z.strictObject({ mark: z.string().optional(), release: z.string().default("") }),
      run({ mark, release }) {
        if (mark) writeFileSync(mark, String(process.ppid));
        while (!existsSync(release)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
        return { kind: "lump", volume: process.ppid };
      },
    }),
    defineOperation({
      id: "test.hoard",
      title: "Hoard",
      doc: "Fills memory outside the JavaScript heap.",
      args: z.strictObject({}),
      run() {
        const hoard = [];
        for (;;) hoard.push(new Uint8Array(1_000_000).fill(1));
      },
    }),
  ],
  kinds: [
    {
      category: "body",
      kind: "lump",
      measure: ({ volume }) => ({ ...shapeless, volume, bounds: [origin, origin] }),
      mesh() {
        throw new KnotworkError("no-shape", "A lump has no shape.");
      },
    },
  ],
  formats: [
    {
      id: "volumes",
      title: "Volumes",
      extensions: ["vol", "volumes"],
      mediaType: "text/plain",
      holds: ["lump"],
      settings: z.strictObject({ between: z.string().default(",") }),
      write: (bodies, _, { between }) => new TextEncoder().encode(bodies.map(({ body }) => body.volume).join(between)),
    },
  ],
});
