import type { Part } from "@knotwork/part";
import * as Y from "yjs";
import { PartEditor, seedDocument } from "../index.ts";

export const bracket: Part = {
  format: "knotwork-part",
  version: 1,
  name: "Bracket",
  parameters: { width: 80, bore: "width / 8" },
  features: [
    { id: "plate", op: "solid.box", args: { size: ["width", 50, 8] }, name: "Plate", color: "#4477aa" },
    {
      id: "outline",
      op: "sketch",
      args: {
        plane: { body: "plate", face: { name: "plate/top" } },
        entities: { rim: { type: "circle", center: [20, 25], radius: "bore / 2" } },
      },
      hidden: true,
    },
    {
      id: "round",
      op: "blend.fillet",
      args: { target: "plate", edges: [{ name: "z" }, { near: [0, 0, 4] }], radius: 3 },
      suppressed: false,
      version: 2,
    },
  ],
};

/** Copies of one seeded part. Of two concurrent writes to a key, the later peer's wins. */
export function peers(count: number, part = bracket) {
  const origin = new Y.Doc();
  origin.clientID = 1000;
  seedDocument(origin, part);
  const docs = Array.from({ length: count }, (_, i) => {
    const doc = new Y.Doc();
    doc.clientID = i + 1;
    send(origin, doc);
    return doc;
  });
  const sync = () => {
    for (const from of docs) for (const to of docs) send(from, to);
  };
  return { docs, editors: docs.map((doc) => new PartEditor(doc)), sync };
}

export function send(from: Y.Doc, to: Y.Doc) {
  Y.applyUpdate(to, Y.encodeStateAsUpdate(from, Y.encodeStateVector(to)));
}

export const idsOf = (editor: PartEditor) => editor.part().features.map((it) => it.id);

export const argsOf = (editor: PartEditor, id: string) => editor.part().features.find((it) => it.id === id)?.args;
