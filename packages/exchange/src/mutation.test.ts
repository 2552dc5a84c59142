// MUTATIONS=10000 runs the long version.
import { isKnotworkError } from "@knotwork/core";
import { facetsOf, measureMesh } from "@knotwork/meshes";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read3mf, readChu, readDxf, readObj, readStl, writeStl } from "./index.ts";
import { bytesOf, CHU, DXF, MODEL, OBJ, packageOf, STL } from "./testing/samples.ts";

const WORDS = ["0", "-1", "1e-300", "1e9", "1e999", "NaN", "4294967295", "0.5", "2", "", "__proto__"];

const share = fc.integer({ min: 0, max: 9999 }).map((it) => it / 10_000);
const edit = fc.record({
  how: fc.constantFrom("byte", "cut", "drop", "copy", "number", "number", "number"),
  at: fc.noBias(share),
  other: fc.noBias(share),
});

function mutate(text, { how, at, other }) {
  const [place, size] = [Math.floor(at * text.length), 1 + Math.floor(other * 40)];
  const [before, after] = [text.slice(0, place), text.slice(place)];
  if (how === "byte") return before + String.fromCharCode(other * 256) + after.slice(1);
  if (how === "cut") return before;
  if (how === "drop") return before + after.slice(size);
  if (how === "copy") return before + after.slice(0, size) + after;
  return before + after.replace(/-?[\d.]+/, WORDS[Math.floor(other * WORDS.length)]);
}

/** What a reader gives must also be fit to measure and show. */
const shown = (read) => (bytes) => read(bytes).map(({ body }) => [measureMesh(body), facetsOf(body)]);

test.each([
  ["text STL", shown(readStl), bytesOf(STL)],
  ["binary STL", shown(readStl), writeStl([readObj(bytesOf(OBJ))[0].body])],
  ["OBJ", shown(readObj), bytesOf(OBJ)],
  ["Chu's format", shown(readChu), bytesOf(CHU)],
  ["3MF's zip", shown(read3mf), packageOf(MODEL)],
  ["3MF's model", shown((bytes) => read3mf(packageOf(bytes))), bytesOf(MODEL)],
  ["DXF", readDxf, bytesOf(DXF)],
])(
  "mutated %s gives a result or a typed error",
  (_, read, sample) => {
    const outcomes = new Set();
    const survives = (edits) => {
      try {
        read(Buffer.from(edits.reduce(mutate, Buffer.from(sample).toString("latin1")), "latin1"));
        outcomes.add("read");
      } catch (error) {
        if (!isKnotworkError(error)) throw error;
        outcomes.add("refused");
      }
    };
    fc.assert(fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), survives), {
      seed: 1,
      numRuns: Number(process.env.MUTATIONS ?? 300),
    });
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  },
  600_000,
);
