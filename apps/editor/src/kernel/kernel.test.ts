import { afterEach, expect, test, vi } from "vitest";
import { blockFeature, localWorker, partOf, registry } from "../testing/blocks.ts";
import { HANG_LIMIT_MS, KernelClient, OUTDATED_LIMIT_MS } from "./client.ts";
import type { Reply } from "./protocol.ts";
import { Runner } from "./runner.ts";

afterEach(() => vi.useRealTimers());

const sized = (size) => partOf([blockFeature("a", 1), blockFeature("b", size)]);
const idsOf = (items) => items.map(({ id }) => id);

test("only a changed body is meshed and measured again", async () => {
  const kernel = new KernelClient(() => localWorker());
  const volumes = () =>
    kernel.store.getState().items.map((it) => kernel.store.getState().figures.get(it.revision)?.measures.volume);
  kernel.build({ part: sized(2) });
  await expect.poll(volumes).toEqual([1, 8]);
  const before = kernel.store.getState();
  kernel.build({ part: sized(3) });
  await expect.poll(volumes).toEqual([1, 27]);
  const { items, figures } = kernel.store.getState();
  expect(items[0].mesh).toBe(before.items[0].mesh);
  expect(figures.get(items[0].revision)).toBe(before.figures.get(items[0].revision));
  expect(Math.max(...items[1].mesh.positions)).toBe(3);
});

test("a body that comes back from the builder's cache is meshed and measured again", async () => {
  const kernel = new KernelClient(() => localWorker());
  for (const size of [2, 3, 2]) {
    kernel.build({ part: sized(size) });
    await kernel.settled();
    const { mesh, revision } = kernel.store.getState().items[1];
    expect(Math.max(...mesh.positions)).toBe(size);
    await expect.poll(() => kernel.store.getState().figures.get(revision)?.measures.volume).toBe(size ** 3);
  }
});

test("a run is dropped when a newer one arrives", async () => {
  const replies: Reply[] = [];
  const runner = new Runner(registry, (reply) => {
    replies.push(reply);
    if (replies.length !== 2) return;
    for (const run of [2, 3]) runner.receive({ type: "build", run, skip: [], part: sized(run) });
  });
  runner.receive({ type: "build", run: 1, skip: [], part: sized(1) });
  await expect.poll(() => replies.at(-1)?.type).toBe("idle");
  expect(replies.flatMap((reply) => (reply.type === "built" ? [reply.run] : []))).toEqual([3]);
});

test("a body that can't be meshed is reported on every build, and the rest shows", async () => {
  const kernel = new KernelClient(() => localWorker());
  for (const name of ["First", "Second"]) {
    kernel.build({ part: { ...sized(-1), name } });
    await kernel.settled();
    const { items, errors } = kernel.store.getState();
    expect(items.map(({ mesh }) => mesh.triangles.length)).toEqual([6, 0]);
    expect(errors).toMatchObject([{ feature: "b", message: expect.stringContaining("inside out") }]);
  }
});

test("a worker that hangs is replaced, and the feature is tried again only once it changes", async () => {
  vi.useFakeTimers();
  const spawn = vi.fn(() => localWorker()).mockImplementationOnce(() => localWorker("b"));
  const kernel = new KernelClient(spawn);
  kernel.build({ part: sized(2) });
  await vi.advanceTimersByTimeAsync(HANG_LIMIT_MS + 1000);
  expect(idsOf(kernel.store.getState().items)).toEqual(["a"]);
  expect(kernel.store.getState().errors).toMatchObject([{ feature: "b", code: "stopped" }]);

  kernel.build({ part: partOf([...sized(2).features, blockFeature("c", 1)]) });
  await vi.advanceTimersByTimeAsync(1000);
  expect(idsOf(kernel.store.getState().items)).toEqual(["a", "c"]);

  kernel.build({ part: sized(3) });
  await vi.advanceTimersByTimeAsync(2 * HANG_LIMIT_MS);
  expect(idsOf(kernel.store.getState().items)).toEqual(["a", "b"]);
  expect(kernel.store.getState().errors).toEqual([]);
  expect(spawn).toHaveBeenCalledTimes(2);
});

test("correcting the value on which the worker hangs doesn't wait for the whole limit", async () => {
  vi.useFakeTimers();
  const kernel = new KernelClient(vi.fn(() => localWorker()).mockImplementationOnce(() => localWorker("b")));
  kernel.build({ part: sized(2) });
  await vi.advanceTimersByTimeAsync(1000);
  kernel.build({ part: sized(3) });
  await vi.advanceTimersByTimeAsync(OUTDATED_LIMIT_MS + 1000);
  expect(kernel.store.getState()).toMatchObject({ stale: false, errors: [], items: [{ id: "a" }, { id: "b" }] });
});

test("an export is of the part given, and a failure says why", async () => {
  const kernel = new KernelClient(() => localWorker());
  expect(new TextDecoder().decode((await kernel.ask("export", sized(2), "list")).bytes)).toBe("a,b");
  await expect(kernel.ask("export", sized(2), "dwg")).rejects.toThrow('"dwg"');
});
