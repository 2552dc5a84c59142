// Operations with no geometry, which misbehave on request.
import { defineOperation, definePlugin, KnotworkError, z } from "@knotwork/core";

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
      id: "test.endless",
      title: "Endless",
      doc: "Never returns.",
      args: z.strictObject({ hoard: z.boolean().default(false) }),
      run({ hoard }) {
        const heap = [];
        while (hoard) heap.push(Array.from({ length: 10_000 }, () => ({})));
        for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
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
      write: (bodies) => new TextEncoder().encode(bodies.map(({ body }) => body.volume).join()),
    },
  ],
});
