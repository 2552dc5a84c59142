import { PartEditor, seedDocument } from "@knotwork/document";
import { expect, onTestFinished, test } from "vitest";
import { Awareness, applyAwarenessUpdate, encodeAwarenessUpdate } from "y-protocols/awareness";
import { applyUpdate, Doc, encodeStateAsUpdate, encodeStateVector } from "yjs";
import { KernelClient } from "../kernel/client.ts";
import { blockFeature, localWorker, partOf } from "../testing/blocks.ts";
import { Workspace } from "../workspace/workspace.ts";
import { type Clocks, Collisions } from "./collisions.ts";
import { Losses } from "./losses.ts";

interface Person {
  readonly doc: Doc;
  readonly editor: PartEditor;
  readonly workspace: Workspace;
  readonly collisions: Collisions;
  readonly awareness: Awareness;
  readonly losses: Losses;
}

const hole = (diameter: number, more = {}): Record<string, unknown> => ({
  entities: { c: { type: "circle", center: [0, 0], radius: diameter / 2 }, ...more },
  constraints: { d: { type: "diameter", of: ["c"], value: diameter } },
});
const LINE = { l: { type: "line", from: [0, 0], to: [5, 5] } };
const PART = partOf(
  [
    { ...blockFeature("block", 1), name: "Block 1" },
    { id: "s3", name: "Sketch 3", op: "sketch", args: hole(12) },
    { id: "s4", name: "Sketch 4", op: "sketch", args: hole(6) },
  ],
  { bore: 25 },
);

const send = (from: Doc, to: Doc): void => applyUpdate(to, encodeStateAsUpdate(from, encodeStateVector(to)));

function join(source: Doc, clientID: number, inherited?: Clocks): Person {
  const doc = new Doc();
  doc.clientID = clientID;
  const collisions = new Collisions(doc, inherited);
  const editor = new PartEditor(doc);
  const workspace = new Workspace(editor, new KernelClient(() => localWorker()), false);
  const awareness = new Awareness(doc);
  onTestFinished(() => awareness.destroy());
  send(source, doc);
  return { doc, editor, workspace, collisions, awareness, losses: new Losses(collisions, awareness, workspace) };
}

/** Of two writes to a key that haven't seen each other, `high`'s wins. */
function office(): { server: Doc; low: Person; high: Person; sync(...people: Person[]): void } {
  const server = new Doc();
  seedDocument(server, PART);
  function sync(...people: Person[]): void {
    for (const { doc, collisions } of people) {
      send(server, doc);
      send(doc, server);
      collisions.confirmed();
    }
  }
  return { server, low: join(server, 1), high: join(server, 2), sync };
}

const tell = ({ awareness }: Person, to: Person): void =>
  applyAwarenessUpdate(to.awareness, encodeAwarenessUpdate(awareness, [awareness.clientID]), "socket");
const told = ({ losses }: Person): string[] =>
  losses.store.getState().losses.map(({ subject, text }) => `${subject} ${text}`);

async function open(person: Person, id: string): Promise<void> {
  await person.workspace.kernel.settled();
  person.workspace.editFeature(id);
  person.awareness.setLocalStateField("editing", id);
}

test.each([false, true])("edits lost while offline are named with their values (reloaded: %s)", (reloads) => {
  const { low, high, sync } = office();
  low.editor.setParameter("bore", 21);
  low.editor.setParameter("bore", 22.125);
  low.editor.setArguments("s3", hole(11));
  low.editor.setArguments("s4", hole(6, LINE));
  low.editor.setArguments("block", { size: 7 });
  high.editor.setParameter("bore", 27);
  high.editor.setParameter("bore", 28);
  high.editor.setArguments("s3", hole(13));
  high.editor.removeFeature("s4");
  const returning = reloads ? join(low.doc, 3, low.collisions.unconfirmed) : low;
  sync(high, returning, high);
  expect(told(returning).sort()).toEqual([
    "Sketch 3 now has diameter 13 mm, not your 11 mm.",
    "Sketch 4 was deleted, and your changes with it: line. Whoever deleted it can undo that.",
    "bore is now 28, not your 22.125.",
  ]);
  expect(told(high)).toEqual([]);
});

test("saved edits are missed too, when the colleague who was offline wins", () => {
  const { low, high, sync } = office();
  low.editor.rename("Mine");
  low.editor.updateFeature("s3", { name: "Bore" });
  low.editor.setArguments("block", { size: 7 });
  sync(low);
  high.editor.rename("Theirs");
  high.editor.updateFeature("s3", { name: "Hole" });
  high.editor.removeFeature("block");
  sync(high, low);
  tell(high, low);
  expect(told(low).sort()).toEqual([
    "Block 1 was deleted, and your changes with it: size 7. Whoever deleted it can undo that.",
    "Hole now has name “Hole”, not your “Bore”.",
    "The part is now named “Theirs”, not your “Mine”.",
  ]);
  low.losses.dismiss();
  high.awareness.setLocalStateField("motion", {});
  tell(high, low);
  expect(told(low)).toEqual([]);
});

test.each([false, true])("later edits raise no notice, even with other work unsaved (swapped: %s)", (swaps) => {
  const { low, high, sync } = office();
  const [first, second] = swaps ? [high, low] : [low, high];
  first.editor.setParameter("bore", 22);
  first.editor.setArguments("s3", hole(11, LINE));
  first.editor.setArguments("s4", hole(5));
  sync(first, second);
  first.editor.setArguments("block", { size: 3 });
  second.editor.setParameter("bore", 27);
  second.editor.setParameter("bore", 28);
  second.editor.setArguments("s3", hole(13));
  second.editor.removeFeature("s4");
  sync(second, first, second);
  tell(second, first);
  expect(first.editor.part().parameters).toEqual({ bore: 28 });
  expect([told(first), told(second)]).toEqual([[], []]);
});

test("nothing is lost when both make the same change, or to someone who only watched", () => {
  const { server, low, high, sync } = office();
  const watcher = join(server, 9);
  for (const [index, { editor }] of [low, high].entries()) {
    editor.setParameter("bore", 22);
    editor.setArguments("s3", hole(11));
    editor.removeFeature("s4");
    editor.setArguments("block", { size: 5 + index });
  }
  sync(low, watcher, high, low, watcher);
  expect([low, high, watcher].map(told)).toEqual([["Block 1 now has size 6, not your 5."], [], []]);
});

test("deleting a feature tells whoever has it open", async () => {
  const { low, high, sync } = office();
  await open(low, "block");
  high.editor.removeFeature("s4");
  high.editor.removeFeature("block");
  sync(high, low);
  expect(told(low)).toEqual(["Block 1 was deleted while you had it open. Whoever deleted it can undo that."]);
});

test("a restore tells once, and only those whose open feature it changes", async () => {
  const { low, high, sync } = office();
  await open(low, "block");
  tell(low, high);
  for (const [name, part] of [
    ["Rev B", { ...PART, parameters: { bore: 1 } }],
    ["Rev A", partOf([])],
  ] as const) {
    expect(told(low)).toEqual([]);
    high.losses.warnOfRestore(name, part);
    high.editor.replace(part);
    tell(high, low);
    sync(high, low);
  }
  expect(told(low)).toEqual([
    expect.stringMatching(/^Block 1 was replaced while you had it open: a colleague restored “Rev A”/),
  ]);
});

test("nonsense from another browser is passed over", () => {
  const { low, high } = office();
  const warnings = [null, 3, { to: 1, serial: 1, feature: "none", version: "A" }, { to: 1, serial: 2, feature: "s3" }];
  high.awareness.setLocalStateField("warnings", warnings);
  tell(high, low);
  expect(told(low)).toEqual([]);
});
