// A small plugin, and a kernel that runs in the test's own thread.
import {
  bodyRef,
  createRegistry,
  datumRef,
  defineOperation,
  definePlugin,
  edgePicks,
  facePick,
  KnotworkError,
  length,
  type Mesh,
  point2,
  z,
} from "@knotwork/core";
import { PartEditor, seedDocument } from "@knotwork/document";
import type { Feature, Part } from "@knotwork/part";
import { applyUpdate, Doc, encodeStateAsUpdate } from "yjs";
import { KernelClient, type KernelWorker } from "../kernel/client.ts";
import { Runner } from "../kernel/runner.ts";
import { Workspace } from "../workspace/workspace.ts";

interface Block {
  readonly kind: "block";
  readonly size: number;
}

/** A square of that size at that height, with one named edge. */
export function tile(size: number, height = 0): Mesh {
  return {
    positions: Float64Array.of(0, 0, height, size, 0, height, size, size, height, 0, size, height),
    normals: Float32Array.of(0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1),
    triangles: Uint32Array.of(0, 1, 2, 0, 2, 3),
    faces: [{ name: "top", start: 0, count: 2 }],
    edgePoints: Float64Array.of(0, 0, height, size, 0, height),
    edges: [{ name: "front", start: 0, count: 2 }],
  };
}

const operation = (id: string, args: z.ZodRawShape, run: (args: Record<string, unknown>) => { kind: string }) =>
  defineOperation({ id, title: id.split(".").at(-1) ?? id, doc: "", args: z.strictObject(args), run });

const block = (size: unknown): Block => ({ kind: "block", size: Number(size) });

export const registry = createRegistry(
  definePlugin({
    name: "blocks",
    operations: [
      operation("make.block", { size: length(), height: length().default(1) }, ({ size }) => block(size)),
      operation("make.raise", { drawing: datumRef("drawing") }, () => block(1)),
      operation("change.cut", { target: bodyRef("block"), tools: z.array(bodyRef()).min(1) }, () => block(2)),
      operation("change.round", { target: bodyRef("block"), edges: edgePicks() }, () => block(3)),
      operation(
        "drawing",
        {
          plane: z.union([z.enum(["XY", "XZ"]), z.strictObject({ body: bodyRef(), face: facePick() })]),
          entities: z.record(
            z.string(),
            z.discriminatedUnion("type", [
              z.strictObject({ type: z.literal("line"), from: point2(), to: point2() }),
              z.strictObject({ type: z.literal("circle"), center: point2(), radius: length() }),
            ]),
          ),
        },
        () => ({ kind: "drawing" }),
      ),
    ],
    kinds: [
      {
        category: "body",
        kind: "block",
        mesh({ size }: Block) {
          if (size < 0) throw new KnotworkError("inside-out", "The block is inside out.");
          return tile(size);
        },
        measure: ({ size }: Block) => ({
          ...{ valid: true, pieces: 1, volume: size ** 3, area: 0, length: 0, faces: 1, edges: 1, surfaces: {} },
          centroid: [0, 0, 0],
          bounds: [
            [0, 0, 0],
            [size, size, size],
          ],
        }),
      },
      {
        category: "datum",
        kind: "drawing",
        mesh: () => tile(1),
        placement: () => ({ origin: [0, 0, 0], normal: [0, 0, 1], xAxis: [1, 0, 0] }),
      },
    ],
    formats: [
      {
        ...{ id: "list", title: "List", extensions: ["txt"], mediaType: "text/plain", holds: ["block"] },
        write: (bodies) => new TextEncoder().encode(bodies.map(({ id }) => id).join()),
      },
    ],
  }),
);

export const blockFeature = (id: string, size: number | string): Feature => ({ id, op: "make.block", args: { size } });

export const partOf = (features: Feature[], parameters = {}): Part => ({
  format: "knotwork-part",
  version: 1,
  name: "Test",
  parameters,
  features,
});

/** Messages are cloned and buffers transferred, as with a real worker. It falls silent at work on `hangsAt`. */
export function localWorker(hangsAt?: string, plugins = registry): KernelWorker {
  let silent = false;
  const worker: KernelWorker = {
    onmessage: null,
    onerror: null,
    terminate() {
      silent = true;
    },
    postMessage: (request) => queueMicrotask(() => runner.receive(structuredClone(request))),
  };
  const runner = new Runner(plugins, (reply, transfer) => {
    if (silent) return;
    silent = reply.type === "working" && reply.activity.id === hangsAt;
    const data = structuredClone(reply, { transfer });
    queueMicrotask(() => worker.onmessage?.call(worker as Worker, { data } as MessageEvent));
  });
  return worker;
}

/** A workspace, and a colleague's editor on a copy of the document that is kept in step. */
export async function openWorkspace(features: Feature[], parameters = {}, readOnly = false, plugins = registry) {
  const [mine, theirs] = [new Doc(), new Doc()];
  seedDocument(mine, partOf(features, parameters));
  applyUpdate(theirs, encodeStateAsUpdate(mine));
  mine.on("update", (update) => applyUpdate(theirs, update));
  theirs.on("update", (update) => applyUpdate(mine, update));
  const workspace = new Workspace(
    new PartEditor(mine),
    new KernelClient(() => localWorker(undefined, plugins)),
    readOnly,
  );
  await workspace.kernel.settled();
  return {
    workspace,
    colleague: new PartEditor(theirs),
    start: (id: string) =>
      plugins
        .describeAll()
        .filter((it) => it.id === id)
        .map((it) => workspace.startFeature(it)),
    args: () => workspace.store.getState().draft?.feature.args,
  };
}
