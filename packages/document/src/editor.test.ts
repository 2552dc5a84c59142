import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import * as Y from "yjs";
import { readDocument } from "./index.ts";
import { argsOf, bracket, idsOf, peers, send } from "./testing/peers.ts";

const circle = (radius) => ({ type: "circle", center: [0, 0], radius });
const change = (editor, id, args) => editor.setArguments(id, { ...argsOf(editor, id), ...args });

describe("edits made at the same moment", () => {
  test("two moves of one feature leave one copy, with the edit made to it", () => {
    const { editors, sync } = peers(3);
    editors[0].moveFeature("round", "plate");
    editors[1].moveFeature("round", "outline");
    change(editors[2], "round", { radius: 5 });
    sync();
    expect(idsOf(editors[0])).toEqual(["plate", "round", "outline"]);
    expect(argsOf(editors[0], "round").radius).toBe(5);
  });

  test("entities merge, even into an argument that both create, and undo takes only one's own", () => {
    const { editors, sync } = peers(2);
    change(editors[0], "outline", { constraints: { a: circle(1) } });
    change(editors[1], "outline", { constraints: { b: circle(2) } });
    sync();
    expect(argsOf(editors[0], "outline").constraints).toEqual({ a: circle(1), b: circle(2) });
    editors[1].undo();
    sync();
    expect(argsOf(editors[0], "outline").constraints).toEqual({ a: circle(1) });
  });

  test("picks merge, and an edge that both pick is there once", () => {
    const { editors, sync } = peers(2);
    change(editors[0], "round", { edges: [{ name: "z" }, { name: "both" }, { name: "mine" }] });
    change(editors[1], "round", { edges: [{ near: [0, 0, 4] }, { name: "both" }, { name: "yours" }] });
    sync();
    expect(argsOf(editors[0], "round").edges).toEqual([{ name: "both" }, { name: "mine" }, { name: "yours" }]);
  });

  test("a plane is one value, never a mixture of two", () => {
    const { editors, sync } = peers(2);
    change(editors[0], "outline", { plane: { origin: [0, 0, 1], normal: [0, 0, 1] } });
    change(editors[1], "outline", { plane: { body: "boss", face: { name: "boss/top" } } });
    sync();
    expect(argsOf(editors[0], "outline").plane).toEqual({ body: "boss", face: { name: "boss/top" } });
  });

  test("a form left open doesn't overwrite what a colleague changed meanwhile", () => {
    const { editors, sync } = peers(2);
    const base = argsOf(editors[0], "round");
    change(editors[1], "round", { radius: 9, edges: [...base.edges, { name: "theirs" }] });
    sync();
    editors[0].setArguments("round", { ...base, edges: [{ name: "z" }, { name: "mine" }] }, base);
    const edges = [{ name: "z" }, { name: "theirs" }, { name: "mine" }];
    expect(argsOf(editors[0], "round")).toEqual({ target: "plate", radius: 9, edges });
  });

  test("a feature fits between two that were added at one spot", () => {
    const { editors, sync } = peers(3);
    for (const [i, editor] of editors.entries())
      editor.addFeature({ op: "x", args: {} }, { id: `new${i}`, before: "round" });
    sync();
    editors[0].addFeature({ op: "x", args: {} }, { id: "zed", before: "new1" });
    expect(idsOf(editors[0])).toEqual(["plate", "outline", "new0", "zed", "new1", "new2", "round"]);
  });
});

describe("undo", () => {
  test("of a deletion brings back the edit that crossed it", () => {
    const { editors, sync } = peers(2);
    editors[0].removeFeature("round");
    change(editors[1], "round", { radius: 7 });
    sync();
    expect(idsOf(editors[1])).toEqual(["plate", "outline"]);
    editors[0].undo();
    expect(argsOf(editors[0], "round").radius).toBe(7);
  });

  test("of a creation, then redo, keeps a colleague's edit that arrived late", () => {
    const { editors, sync } = peers(2);
    const id = editors[0].addFeature({ op: "solid.sphere", args: { radius: 1 } });
    sync();
    change(editors[1], id, { radius: 2 });
    editors[0].undo();
    sync();
    expect(editors[1].part()).toEqual(bracket);
    editors[0].redo();
    expect(argsOf(editors[0], id)).toEqual({ radius: 2 });
  });

  test("of an overwritten step changes nothing, not even the step before", () => {
    const { editors, sync } = peers(2);
    editors[0].rename("Mine");
    editors[0].setParameter("width", 90);
    sync();
    editors[1].setParameter("width", 100);
    sync();
    editors[0].undo();
    expect(editors[0].part()).toMatchObject({ name: "Mine", parameters: { width: 100 } });
  });

  test("of a write that won a conflict restores the old value", () => {
    const { editors, sync } = peers(2);
    editors[0].setParameter("width", 90);
    editors[1].setParameter("width", 100);
    sync();
    editors[1].undo();
    sync();
    expect(editors[0].part().parameters.width).toBe(80);
  });
});

test("a step is one update, one notice and one undo", () => {
  const { docs, editors } = peers(1);
  const [editor] = editors;
  const update = vi.fn();
  const seen = [];
  docs[0].on("update", update);
  editor.subscribe(() => seen.push([editor.canUndo, editor.canRedo, editor.part().name]));
  editor.step(() => {
    editor.rename("Two");
    editor.updateFeature("plate", { color: undefined, hidden: true });
    editor.removeParameter("bore");
  });
  expect(update).toHaveBeenCalledOnce();
  expect(editor.part()).toBe(editor.part());
  editor.undo();
  expect(editor.part()).toStrictEqual(bracket);
  expect(seen).toEqual([
    [true, false, "Two"],
    [false, true, "Bracket"],
  ]);
});

test("a step that fails leaves the part as it was", () => {
  const [editor] = peers(1).editors;
  const edit = () => {
    editor.addFeature({ op: "x", args: {} });
    editor.setParameter("width", 1);
    editor.setArguments("plate", { size: [Number.NaN, 1, 1] });
  };
  expect(() => editor.step(edit)).toThrow('"size" must be JSON');
  expect(editor.part()).toStrictEqual(bracket);
  expect(editor.canUndo).toBe(false);
});

const action = fc.tuple(fc.nat(10), fc.nat(20), fc.nat(20));

function act(editor, [kind, a, b], newId) {
  const ids = idsOf(editor);
  const id = ids[a % ids.length];
  if (kind === 0 || id === undefined) editor.addFeature({ op: "x", args: { a } }, { id: newId, before: ids[b] });
  else if (kind === 1) editor.removeFeature(id);
  else if (kind === 2) editor.moveFeature(id, ids[b % (ids.length + 1)]);
  else if (kind === 3) editor.setParameter(`p${a % 3}`, b);
  else if (kind === 4) editor.removeParameter(`p${a % 3}`);
  else if (kind === 5) change(editor, id, { entities: { ...argsOf(editor, id).entities, [`e${b % 3}`]: circle(a) } });
  else if (kind === 6) change(editor, id, { edges: b % 4 ? [{ name: `${a % 3}` }, { name: `${b % 3}` }] : "all" });
  else if (kind === 7) editor.updateFeature(id, { name: `n${b}` });
  else if (kind === 8) editor.redo();
  else editor.undo();
}

test("alone, undoing everything gives the first part and redoing everything the last", () => {
  fc.assert(
    fc.property(fc.array(action, { maxLength: 40, size: "max" }), (actions) => {
      const [editor] = peers(1).editors;
      for (const [i, it] of actions.entries()) act(editor, it, `f${i}`);
      while (editor.canRedo) editor.redo();
      const last = editor.part();
      while (editor.canUndo) editor.undo();
      expect(editor.part()).toEqual(bracket);
      while (editor.canRedo) editor.redo();
      expect(editor.part()).toEqual(last);
    }),
    { seed: 4, numRuns: 100 },
  );
});

test("four clients that edit, undo and drop out end with one part, and hearing a change never causes a write", () => {
  const turn = fc.tuple(fc.nat(3), action, fc.nat(5));
  fc.assert(
    fc.property(fc.array(turn, { maxLength: 80, size: "max" }), (turns) => {
      const { docs, editors, sync } = peers(4);
      const online = new Set(docs);
      for (const [i, [who, it, luck]] of turns.entries()) {
        if (luck === 0 && !online.delete(docs[who])) online.add(docs[who]);
        act(editors[who], it, `f${i}`);
        if (online.has(docs[who])) for (const other of online) send(docs[who], other);
      }
      const clocks = () => docs.map((doc) => Y.getState(doc.store, doc.clientID));
      const before = clocks();
      sync();
      expect(clocks()).toEqual(before);
      const newcomer = new Y.Doc();
      send(docs[3], newcomer);
      for (const editor of editors) expect(JSON.stringify(editor.part())).toBe(JSON.stringify(readDocument(newcomer)));
      expect(new Set(idsOf(editors[0])).size).toBe(idsOf(editors[0]).length);
    }),
    { seed: 5, numRuns: 60 },
  );
});

test("replacing the part with an earlier state reaches everyone, and is one step to undo", () => {
  const { editors, sync } = peers(2);
  const earlier = editors[0].part();
  editors[1].rename("Later");
  editors[1].setParameter("added", 1);
  editors[1].removeParameter(Object.keys(earlier.parameters)[0]);
  editors[1].moveFeature("round", "outline");
  editors[1].removeFeature("plate");
  editors[1].addFeature({ op: "solid.box", args: {} });
  change(editors[1], "round", { radius: 9, edges: [{ name: "other" }] });
  sync();
  const later = editors[0].part();
  editors[0].replace(earlier);
  sync();
  expect(JSON.stringify(editors[1].part())).toBe(JSON.stringify(earlier));
  editors[0].undo();
  expect(editors[0].part()).toEqual(later);
});

test("joined steps are undone and redone as one", () => {
  const [editor] = peers(1).editors;
  editor.setParameter("width", 81);
  const since = editor.steps;
  for (const width of [82, 83]) editor.setParameter("width", width);
  editor.joinSteps(since);
  editor.undo();
  expect(editor.part().parameters.width).toBe(81);
  editor.redo();
  expect([editor.part().parameters.width, editor.steps]).toEqual([83, since + 1]);
});
