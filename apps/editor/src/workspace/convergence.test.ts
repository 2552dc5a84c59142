import { PartEditor, seedDocument } from "@knotwork/document";
import { Builder } from "@knotwork/part";
import { loadSolver } from "@knotwork/sketch";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyUpdate, Doc, encodeStateAsUpdate, encodeStateVector } from "yjs";
import { readContents } from "../sketch/contents.ts";
import { partOf } from "../testing/blocks.ts";
import { builtIns } from "../testing/sketching.ts";

const GAMES = 25;
const ROUNDS = 40;

const START = partOf(
  [
    { id: "plate", op: "solid.box", args: { size: ["width", 40, 10] } },
    { id: "round", op: "blend.fillet", args: { target: "plate", edges: [{ near: [0, 0, 5] }], radius: 2 } },
    {
      id: "holes",
      op: "sketch",
      args: { plane: "XY", entities: { first: { type: "circle", center: [20, 20], radius: 3 } } },
    },
    { id: "cut", op: "solid.extrude", args: { sketch: "holes", distance: 10, target: "plate", mode: "cut" } },
  ],
  { width: 60 },
);

const among = (list, n) => list[n % list.length];
const anyFeature = (editor, n) => among(editor.part().features, n)?.id ?? "plate";
function amend(editor, id, change) {
  const args = editor.part().features.find((feature) => feature.id === id)?.args;
  if (args) editor.setArguments(id, { ...args, ...change(args) });
}

/** Each takes a client, a number and a fresh id. Many make a part with errors, as people do. */
const MOVES = [
  ({ editor }, n) => editor.setParameter("width", among([30, 45, 60, 80, "2 in", "nonsense"], n)),
  ({ editor }, n) => amend(editor, "round", () => ({ radius: among([1, 3, 5, 50], n) })),
  async ({ editor, builder }, n) => {
    const [plate] = (await builder.buildAsync(editor.part())).bodies;
    const edge = plate && among(plate.kind.topology(plate.item).edges, n);
    if (edge) amend(editor, "round", ({ edges }) => ({ edges: [...edges, { name: edge.name }] }));
  },
  ({ editor }, n, id) =>
    amend(editor, "holes", ({ entities }) => ({
      entities: { ...entities, [id]: { type: "circle", center: [5 + (n % 50), 5 + (n % 31)], radius: 2 } },
    })),
  ({ editor }, n, id) =>
    amend(editor, "holes", ({ entities, constraints }) => {
      const circle = among(Object.keys(entities), n) ?? "gone";
      const rule =
        n % 2
          ? { type: "diameter", of: [circle], value: 3 + (n % 3) }
          : { type: "distance", of: [circle, "@origin"], value: "width / 2" };
      return { constraints: { ...constraints, [id]: rule } };
    }),
  ({ editor }, n) =>
    amend(editor, "holes", ({ entities }) => ({
      entities: { ...entities, [among(Object.keys(entities), n)]: undefined },
    })),
  ({ editor }, n, id) =>
    editor.step(() => {
      editor.addFeature({ op: "solid.box", args: { origin: [n % 40, 0, 10], size: [10, 10, 5] } }, { id });
      editor.addFeature({ op: "boolean.union", args: { target: "plate", tools: [id] } }, { id: `${id}-join` });
    }),
  ({ editor }, n) => editor.moveFeature(anyFeature(editor, n | 1), undefined),
  ({ editor }, n) => editor.updateFeature(anyFeature(editor, n), { suppressed: n % 5 === 0 }),
  ({ editor }, n) => n % 3 === 0 && editor.removeFeature(anyFeature(editor, n)),
  ({ editor }) => editor.undo(),
  ({ editor }) => editor.undo(),
  ({ editor }) => editor.redo(),
  (client) => Object.assign(client, { online: !client.online }),
  (client) => Object.assign(client, { online: !client.online }),
];

const send = (from, to) => applyUpdate(to, encodeStateAsUpdate(from, encodeStateVector(to)));

async function outcomeOf(builder, part) {
  const { bodies, errors } = await builder.buildAsync(part);
  expect(errors.filter(({ code }) => code === "internal-error")).toEqual([]);
  return { errors, faces: bodies.map(({ item, kind }) => kind.topology(item).faces) };
}

test("five clients who edit, undo and drop out for 1,000 rounds always end with one part and the same faces", async () => {
  const round = fc.tuple(fc.nat(4), fc.nat(MOVES.length - 1), fc.nat(999));
  const games = fc.sample(fc.array(round, { minLength: ROUNDS, maxLength: ROUNDS }), {
    seed: 9,
    numRuns: GAMES,
    unbiased: true,
  });
  await loadSolver();
  let faces = 0;
  for (const rounds of games) {
    const server = Object.assign(new Doc(), { clientID: 99 });
    seedDocument(server, START);
    const clients = [1, 2, 3, 4, 5].map((clientID) => {
      const doc = Object.assign(new Doc(), { clientID });
      send(server, doc);
      return { doc, editor: new PartEditor(doc), builder: new Builder(builtIns), online: true };
    });
    const exchange = (present) => {
      for (const { doc } of present) send(doc, server);
      for (const { doc } of present) send(server, doc);
    };
    for (const [index, [who, move, n]] of rounds.entries()) {
      await MOVES[move](clients[who], n, `k${index}`);
      if (n % 2 === 0) exchange(clients.filter(({ online }) => online));
    }
    exchange(clients);

    // Each client's builder has a cache of its own history; this one has none.
    const part = new PartEditor(server).part();
    const expected = await outcomeOf(new Builder(builtIns), part);
    for (const { editor, builder } of clients) {
      expect(JSON.stringify(editor.part())).toBe(JSON.stringify(part));
      expect(await outcomeOf(builder, editor.part())).toEqual(expected);
    }
    const args = part.features.find(({ id }) => id === "holes")?.args ?? {};
    readContents({ args, parameters: new Map([["width", 60]]), backdrop: { edges: [], projections: {} } });
    faces += expected.faces.flat().length;
  }
  expect(faces).toBeGreaterThan(5 * GAMES);
});
