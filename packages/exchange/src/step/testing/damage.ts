// Our sample files, each with one or two seeded faults.
import fc from "fast-check";
import { writeStep } from "../write/write.ts";
import { textOf } from "./drafts.ts";
import { assemblyFile, FOREIGN_SHEETS, FOREIGN_SOLIDS } from "./foreign.ts";
import { MODELS } from "./models.ts";

const SAMPLES = [
  ...[...Object.values(FOREIGN_SOLIDS), ...Object.values(FOREIGN_SHEETS)].map(({ text }) => text),
  assemblyFile(false),
  ...["drilled plate", "box with a cavity", "torus band", "cut ellipsoid", "extruded spline", "revolved spline"].map(
    (name) => textOf(writeStep([{ name, color: "#336699", body: MODELS[name]() }, { body: MODELS.cone() }])),
  ),
];

const NUMBER = /(?<=[(,])-?\d[\d.E+-]*/g;
const EXTREMES = ["0.", "-1.", "1.E-9", "1.E-300", "99999999.", "1.E300", "4000000000", "2", "$", "()", "'a'"];

/** Replaces one match of the pattern. `change` may draw on the other matches. */
function replaceOne(text: string, pattern: RegExp, at: number, change: (found: string, all: string[]) => string) {
  const matches = [...text.matchAll(pattern)];
  const found = matches[at % matches.length];
  if (!found) return text;
  return (
    text.slice(0, found.index) +
    change(
      found[0],
      matches.map(([it]) => it),
    ) +
    text.slice(found.index + found[0].length)
  );
}

const pick = (choices: string[], draw: number) => choices[draw % choices.length];

const MUTATIONS: ((text: string, at: number, draw: number) => string)[] = [
  (text, at, draw) => replaceOne(text, /./gs, at, () => String.fromCharCode(draw % 256)),
  (text, at, draw) => text.slice(0, at % text.length) + text.slice((at % text.length) + 1 + (draw % 60)),
  (text, at) => replaceOne(text, /^#.*\n/gm, at, () => ""),
  (text, at, draw) => replaceOne(text, /#\d+(?=[,)])/g, at, (_, all) => pick(all, draw)),
  (text, at, draw) => replaceOne(text, /#\d+(?=[,)])/g, at, (it) => pick([`${it},${it}`, "$", "()"], draw)),
  (text, at, draw) => replaceOne(text, /[A-Z_\d]{4,}(?=\()/g, at, (_, all) => pick(all, draw)),
  (text, at, draw) => replaceOne(text, /\([^()]*\)/g, at, (_, all) => pick(draw % 2 ? all : ["()"], draw)),
  (text, at) => replaceOne(text, /\.[TF]\./g, at, (it) => (it === ".T." ? ".F." : ".T.")),
  (text, at, draw) => replaceOne(text, NUMBER, at, () => pick(EXTREMES, draw)),
  (text, at, draw) => replaceOne(text, NUMBER, at, (it) => String(Number(it) + Number(`1e-${draw % 8}`))),
];

export function* damagedFiles(count: number, seed: number) {
  const draw = fc.noBias(fc.nat());
  const damage = fc.array(fc.tuple(fc.nat(MUTATIONS.length - 1), draw, draw), { minLength: 1, maxLength: 2 });
  for (const [sample, changes] of fc.sample(fc.tuple(draw, damage), { seed, numRuns: count })) {
    yield changes.reduce((text, [kind, at, choice]) => MUTATIONS[kind](text, at, choice), pick(SAMPLES, sample));
  }
}
