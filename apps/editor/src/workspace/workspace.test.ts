import { expect, test } from "vitest";
import { KernelClient } from "../kernel/client.ts";
import { blockFeature, localWorker, openWorkspace } from "../testing/blocks.ts";
import { builtIns } from "../testing/sketching.ts";
import { shownItems } from "./shown.ts";
import { Workspace } from "./workspace.ts";

const two = () => [blockFeature("a", 1), blockFeature("b", 2)];
const idsOf = (items) => items.map(({ id }) => id);
const edge = (id, name) => ({ type: "edge", id, name });

test("a form is previewed, and reaches the document only on OK, as one step", async () => {
  const { workspace, colleague, start } = await openWorkspace([]);
  start("make.block");
  workspace.setArgs({ size: 4 });
  workspace.setArgs({ size: 5 });
  await workspace.kernel.settled();
  expect(workspace.kernel.store.getState().items).toMatchObject([{ name: "block 1" }]);
  expect(colleague.part().features).toEqual([]);
  workspace.commitDraft();
  expect(colleague.part().features).toMatchObject([{ name: "block 1", args: { size: 5 } }]);
  workspace.editor.undo();
  expect(colleague.part().features).toEqual([]);
});

test("an edit leaves the other features the same objects, so that their rows are not drawn again", async () => {
  const { workspace, colleague } = await openWorkspace(two());
  const features = () => workspace.store.getState().part.features;
  const before = features();
  colleague.setParameter("width", 3);
  expect(workspace.store.getState().part.parameters).toEqual({ width: 3 });
  expect(features()).toBe(before);
  colleague.setArguments("b", { size: 9 });
  expect(features()[0]).toBe(before[0]);
  expect(features()[1].args).toEqual({ size: 9 });
});

test("OK keeps a colleague's change to another argument, which the open form shows", async () => {
  const { workspace, colleague, args } = await openWorkspace(two());
  workspace.editFeature("a");
  workspace.setArgs({ size: 7 });
  colleague.setArguments("a", { size: 1, height: 9 });
  expect(args()).toEqual({ size: 7, height: 9 });
  workspace.commitDraft();
  expect(colleague.part().features[0].args).toEqual({ size: 7, height: 9 });
});

test("two people who each add an edge to one feature keep both", async () => {
  const round = { id: "round", op: "change.round", args: { target: "a", edges: [{ name: "one" }] } };
  const { workspace, colleague } = await openWorkspace([...two(), round]);
  workspace.editFeature("round");
  workspace.click(edge("a", "mine"));
  colleague.setArguments("round", { target: "a", edges: [{ name: "one" }, { name: "theirs" }] });
  workspace.commitDraft();
  expect(
    colleague
      .part()
      .features[2].args.edges.map(({ name }) => name)
      .sort(),
  ).toEqual(["mine", "one", "theirs"]);
});

test("editing rolls the part back to that feature, and picks from what stands before it", async () => {
  const { workspace } = await openWorkspace([...two(), blockFeature("c", 3)]);
  workspace.editFeature("b");
  await workspace.kernel.settled();
  expect(idsOf(workspace.kernel.store.getState().items)).toEqual(["a", "b"]);
  expect(idsOf(workspace.pickable)).toEqual(["a"]);
  workspace.setShowFinal(true);
  await workspace.kernel.settled();
  expect(idsOf(workspace.kernel.store.getState().items)).toEqual(["a", "b", "c"]);
});

test("an incomplete form can't be confirmed, and a click completes it", async () => {
  const { workspace, start, args } = await openWorkspace(two());
  start("change.cut");
  expect(args()).toEqual({ target: "a", tools: [] });
  workspace.commitDraft();
  expect(workspace.editor.part().features).toHaveLength(2);
  workspace.click({ type: "face", id: "b", name: "top" });
  workspace.commitDraft();
  expect(workspace.editor.part().features[2].args).toEqual({ target: "a", tools: ["b"] });
});

test("the selection fills a new form", async () => {
  const { workspace, start, args } = await openWorkspace(two());
  const seeded = (op, ...selection) => {
    workspace.cancelDraft();
    for (const selected of selection) workspace.click(selected, true);
    start(op);
    return args();
  };
  const [a, b] = ["a", "b"].map((id) => ({ type: "item", id }));
  expect(seeded("change.cut", b, a)).toEqual({ target: "b", tools: ["a"] });
  expect(seeded("change.round", edge("a", "x"), edge("a", "y"))).toEqual({
    target: "a",
    edges: [{ name: "x" }, { name: "y" }],
  });
  expect(seeded("drawing", { type: "face", id: "a", name: "top", point: [1, 2, 3] }).plane).toEqual({
    body: "a",
    face: { name: "top", hint: [1, 2, 3] },
  });
});

test("a second click takes a pick back, and a pick on another body moves the feature there", async () => {
  const { workspace, start, args } = await openWorkspace(two());
  start("change.round");
  for (const name of ["x", "y", "x"]) workspace.click(edge("a", name));
  workspace.click({ type: "face", id: "a", name: "top" });
  expect(args()).toEqual({ target: "a", edges: [{ name: "y" }] });
  workspace.click(edge("b", "z"));
  expect(args()).toEqual({ target: "b", edges: [{ name: "z" }] });
});

test("neither Esc nor another tool throws away what was entered", async () => {
  const { workspace, start, args } = await openWorkspace([]);
  start("make.block");
  workspace.dismissDraft();
  expect(args()).toBeUndefined();
  start("make.block");
  workspace.setArgs({ size: 4 });
  workspace.dismissDraft();
  start("drawing");
  expect(args()).toEqual({ size: 4 });
});

test("a viewer can open a feature but not write it", async () => {
  const { workspace, colleague } = await openWorkspace(two(), {}, true);
  workspace.editFeature("a");
  workspace.setArgs({ size: 4 });
  workspace.commitDraft();
  expect(colleague.part().features).toEqual(two());
});

test("a datum is put away once it is used, unless it is being edited", async () => {
  const drawing = (id) => ({ id, op: "drawing", args: { plane: "XY", entities: {} } });
  const features = [drawing("used"), drawing("free"), { id: "up", op: "make.raise", args: { drawing: "used" } }];
  const { items, operations } = (await openWorkspace(features)).workspace.kernel.store.getState();
  expect(idsOf(shownItems(items, features, operations, []))).toEqual(["up", "free"]);
  expect(idsOf(shownItems(items, features, operations, ["used"]))).toEqual(["up", "used", "free"]);
});

test("forms start from what was just made: the newest sketch, the body that it is on, a selected feature or plane", async () => {
  const circle = (x) => ({ c: { type: "circle", center: [x, 5], radius: 1 } });
  const top = { body: "plate", face: { near: [5, 5, 4] } };
  const features = [
    { id: "plate", op: "solid.box", args: { size: [30, 10, 4] } },
    { id: "level", op: "datum.plane", args: { from: "XY" } },
    { id: "first", op: "sketch", args: { plane: top, entities: circle(5) } },
    { id: "pin", op: "solid.extrude", args: { sketch: "first", distance: 3, target: "plate" } },
    { id: "second", op: "sketch", args: { plane: top, entities: circle(15) } },
  ];
  const { workspace, start, args } = await openWorkspace(features, {}, false, builtIns);
  const seeded = async (op, ...selection) => {
    workspace.cancelDraft();
    await workspace.kernel.settled();
    workspace.select(selection);
    start(op);
    return args();
  };
  expect(await seeded("solid.extrude")).toEqual({ sketch: "second", distance: 10, target: "plate" });
  expect(await seeded("solid.hole")).toMatchObject({ sketch: "second", target: "plate" });
  const spot = { name: "plate/top", hint: [25, 5, 4] };
  const hole = await seeded("solid.hole", { type: "face", id: "plate", name: spot.name, point: spot.hint });
  expect([hole.target, hole.face, hole.origin, hole.sketch]).toEqual(["plate", spot, spot.hint, undefined]);
  expect(await seeded("pattern.linear", { type: "feature", id: "pin" })).toMatchObject({
    target: "plate",
    features: ["pin"],
  });
  expect(await seeded("sketch", { type: "feature", id: "level" })).toMatchObject({ plane: { datum: "level" } });
});

test("every form for a new curve or surface opens on something to see", async () => {
  const { workspace, start } = await openWorkspace([], {}, false, builtIns);
  const makers = builtIns
    .describeAll()
    .filter(({ id, schema }) => /^(curve|surface)\./.test(id) && !JSON.stringify(schema).includes('"x-role":"body"'));
  expect(makers.length).toBeGreaterThan(14);
  for (const { id } of makers) {
    workspace.cancelDraft();
    start(id);
    await workspace.kernel.settled();
    expect(workspace.kernel.store.getState(), id).toMatchObject({ errors: [], items: [{}] });
  }
});

test("the sketch of a feature that fails stays in view, and a new feature goes in at the rollback bar", async () => {
  const outline = { id: "outline", op: "sketch", args: { plane: "XY", entities: {} } };
  const flat = { id: "flat", op: "solid.extrude", args: { sketch: "outline", distance: 0 } };
  const { workspace, start } = await openWorkspace([outline, flat], {}, false, builtIns);
  expect(idsOf(workspace.shown(workspace.pickable))).toEqual(["outline"]);
  workspace.rollBackTo("flat");
  start("solid.box");
  workspace.commitDraft();
  expect(workspace.editor.part().features.map(({ op }) => op)).toEqual(["sketch", "solid.box", "solid.extrude"]);
});

test("a sketch has regions while it can be seen, and another sketch drops those that were picked", async () => {
  const disc = (id) => ({
    id,
    op: "sketch",
    args: { plane: "XY", entities: { c: { type: "circle", center: [0, 0], radius: 1 } } },
  });
  const slab = { id: "slab", op: "solid.extrude", args: { sketch: "used", distance: 1, regions: [{ name: "+c" }] } };
  const { workspace } = await openWorkspace([disc("used"), disc("free"), slab], {}, false, builtIns);
  const regionsOf = (id) => workspace.pickable.find((item) => item.id === id).mesh.faces.map(({ name }) => name);
  expect([regionsOf("used"), regionsOf("free")]).toEqual([[], ["+c"]]);
  workspace.editFeature("slab");
  await workspace.kernel.settled();
  expect(regionsOf("used")).toEqual(["+c"]);
  workspace.setArgs({ ...workspace.store.getState().draft.feature.args, sketch: "free" });
  expect(workspace.store.getState().draft.feature.args).toEqual({ sketch: "free", distance: 1 });
});

test("a feature that is opened before the kernel has started opens once it has", async () => {
  const { colleague } = await openWorkspace([blockFeature("a", 2)]);
  const early = new Workspace(colleague, new KernelClient(() => localWorker()), false);
  expect(early.kernel.store.getState().operations).toEqual([]);
  early.editFeature("a");
  await expect.poll(() => early.store.getState().draft?.feature.id).toBe("a");
});
