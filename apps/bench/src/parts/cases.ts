// The parts that both kernels build, with the figures that their results must have.
import { readFileSync } from "node:fs";
import { cos, sin, TAU } from "@knotwork/math";
import type { Feature } from "@knotwork/part";

export interface Figures {
  readonly valid: boolean;
  readonly pieces: number;
  readonly faces: number;
  readonly volume: number;
  readonly area: number;
  readonly length: number;
}

export interface Case {
  readonly name: string;
  readonly features: Feature[];
  /** `tolerance` is relative. */
  readonly expect: Partial<Figures> & { readonly body: string; readonly tolerance: number };
}

const PITCH = 10;
const THICKNESS = 5;
const RADIUS = 3;

export function allCases(): Case[] {
  const lines = readFileSync(new URL("../../cases.jsonl", import.meta.url), "utf8").trim();
  const plates = [patternedPlate(4, 4), patternedPlate(10, 10), patternedPlate(40, 25), plateDrilledOneByOne(10, 10)];
  return [...plates, ...lines.split("\n").map((line): Case => JSON.parse(line))];
}

/** The peer takes seconds to build these afresh for each repeat. */
const SLOW_TO_BUILD = ["plate-1000-holes", "plate-100-hole-features"];

/** The cases that are meshed and weighed. */
export const solidCases = (): Case[] =>
  allCases().filter(({ name, expect }) => expect.volume && !SLOW_TO_BUILD.includes(name));

/** In mm and degrees. */
export const MESHING = { tolerance: 0.01, angle: 15 };

/** A job, and ten times that job. */
export const GROWTH: Readonly<Record<string, readonly [() => Case, () => Case]>> = {
  "growth-holes": [() => patternedPlate(10, 10), () => patternedPlate(40, 25)],
  "growth-features": [() => plateDrilledOneByOne(10, 10), () => plateDrilledOneByOne(40, 25)],
  "growth-notches": [() => notchedStrip(30), () => notchedStrip(300)],
  "growth-faces": [() => halvedPrism(200), () => halvedPrism(2000)],
};

export function caseNamed(name: string): Case {
  const grown = Object.values(GROWTH).flatMap((pair) => pair.map((make) => make()));
  const found = [...allCases(), ...grown, patternedPlate(100, 100)].find((it) => it.name === name);
  if (!found) throw new Error(`There is no case called ${name}.`);
  return found;
}

/** Each feature cuts the outline of the two large faces, which therefore grows with every one. */
function notchedStrip(count: number): Case {
  const notches = Array.from({ length: count }, (_, i) => drill(`notch${i}`, i, -0.5)).flatMap((it) => [
    it,
    cut(it.id),
  ]);
  const strip = { id: "plate", op: "solid.box", args: { size: [count * PITCH, PITCH, THICKNESS] } };
  const volume = count * THICKNESS * (PITCH * PITCH - (Math.PI * RADIUS * RADIUS) / 2);
  return {
    name: `strip-${count}-notches`,
    features: [strip, ...notches],
    expect: { body: "plate", tolerance: 1e-6, volume },
  };
}

/** A regular prism, whose every side a box cuts through. */
function halvedPrism(sides: number): Case {
  const corner = (i: number): number[] => [cos, sin].map((part) => sides * part((TAU * (i % sides)) / sides));
  const lines = Array.from({ length: sides }, (_, i) => [
    `e${i}`,
    { type: "line", from: corner(i), to: corner(i + 1) },
  ]);
  const features = [
    { id: "outline", op: "sketch", args: { plane: "XY", entities: Object.fromEntries(lines) } },
    { id: "plate", op: "solid.extrude", args: { sketch: "outline", distance: 2 * THICKNESS } },
    {
      id: "lid",
      op: "solid.box",
      args: { origin: [-2 * sides, -2 * sides, THICKNESS], size: [4 * sides, 4 * sides, 2 * THICKNESS] },
    },
    cut("lid"),
  ];
  const volume = (THICKNESS * sides * sides * sides * sin(TAU / sides)) / 2;
  return {
    name: `prism-${sides}-sides`,
    features,
    expect: { body: "plate", tolerance: 1e-6, volume, faces: sides + 2 },
  };
}

/** Throws unless a body has every figure that its case states. */
export function checkFigures(found: Figures, { expect }: Case): void {
  if (!found.valid) throw new Error("the body is not valid");
  for (const key of ["pieces", "faces", "volume", "area", "length"] as const) {
    const wanted = expect[key];
    if (wanted === undefined || Math.abs(found[key] - wanted) <= expect.tolerance * wanted) continue;
    throw new Error(`${key} is ${found[key]}, not ${wanted}`);
  }
}

export function patternedPlate(columns: number, rows: number): Case {
  return plate(`plate-${columns * rows}-holes`, columns, rows, [
    drill("drill", 0, 0),
    { id: "row", op: "pattern.linear", args: { target: "drill", step: [PITCH, 0, 0], count: columns } },
    { id: "grid", op: "pattern.linear", args: { target: "drill", step: [0, PITCH, 0], count: rows } },
    cut("drill"),
  ]);
}

function plateDrilledOneByOne(columns: number, rows: number): Case {
  const drills = Array.from({ length: columns * rows }, (_, i) =>
    drill(`drill${i}`, i % columns, Math.floor(i / columns)),
  );
  const features = drills.flatMap((it) => [it, cut(it.id)]);
  return plate(`plate-${columns * rows}-hole-features`, columns, rows, features);
}

function plate(name: string, columns: number, rows: number, drilling: Feature[]): Case {
  const [width, depth, holes] = [columns * PITCH, rows * PITCH, columns * rows];
  const top = width * depth - holes * Math.PI * RADIUS * RADIUS;
  const outline = 2 * (width + depth) + holes * 2 * Math.PI * RADIUS;
  const figures = { volume: top * THICKNESS, area: 2 * top + outline * THICKNESS, pieces: 1, faces: 6 + holes };
  return {
    name,
    features: [{ id: "plate", op: "solid.box", args: { size: [width, depth, THICKNESS] } }, ...drilling],
    expect: { body: "plate", tolerance: 1e-6, ...figures },
  };
}

function drill(id: string, column: number, row: number): Feature {
  const origin = [(column + 0.5) * PITCH, (row + 0.5) * PITCH, -1];
  return { id, op: "solid.cylinder", args: { origin, radius: RADIUS, height: THICKNESS + 2 } };
}

const cut = (tool: string): Feature => ({
  id: `cut-${tool}`,
  op: "boolean.subtract",
  args: { target: "plate", tools: [tool] },
});
