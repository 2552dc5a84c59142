// Reading and writing STEP, against OpenCascade and against a file ten times the size.
import { readStep, writeStep } from "@knotwork/exchange";
import { once } from "@knotwork/math";
import { aliveMegabytes } from "../alive.ts";
import { oc, own, release, type Shape } from "../opencascade/binding.ts";
import { isValid, readStaged, stage, staged, writeStaged } from "../opencascade/step.ts";
import { solidsOf } from "../parts/building.ts";
import { allCases, type Case, patternedPlate } from "../parts/cases.ts";
import { type Race, type Trial, trial } from "../race.ts";
import type { Listing } from "../table.ts";
import { checkVolume, totalVolume } from "./volumes.ts";

type Part = Pick<Case, "name" | "features">;

const NAMES = ["plate-100-holes", "die-21-pips", "manifold-block", "cylinder-torus", "bracket"];

/** A free-form face with fitted edges. */
const DRILLED_ELLIPSOID: Part = {
  name: "drilled-ellipsoid",
  features: [
    { id: "egg", op: "solid.ellipsoid", args: { radii: [30, 20, 15] } },
    { id: "drill", op: "solid.cylinder", args: { origin: [8, 5, -20], radius: 5, height: 40 } },
    { id: "cut", op: "boolean.subtract", args: { target: "egg", tools: ["drill"] } },
  ],
};

const PARTS = [...allCases().filter(({ name }) => NAMES.includes(name)), DRILLED_ELLIPSOID];
const [SMALL, LARGE] = [patternedPlate(10, 10), patternedPlate(40, 25)];

const bodiesOf = once((part: Part) => solidsOf(part).map((body) => ({ body })));
const fileOf = once((part: Part) => writeStep(bodiesOf(part)));

const checkBodies = (bodies: ReturnType<typeof readStep>, part: Part): void =>
  checkVolume("Knotwork", totalVolume(bodies), totalVolume(bodiesOf(part)), 1e-5);

function checkShape(shape: Shape, part: Part): void {
  if (!isValid(shape)) throw new Error("the shape is not valid");
  // Its own quick rule, since every repeat is checked.
  const properties = own(new oc.GProp_GProps());
  oc.BRepGProp.VolumeProperties(shape, properties, 1e-5, false, false);
  checkVolume("OpenCascade", properties.Mass(), totalVolume(bodiesOf(part)), 1e-3);
}

const reading = (part: Part): Trial =>
  trial({ prepare: () => fileOf(part), run: (bytes) => readStep(bytes), check: (bodies) => checkBodies(bodies, part) });

const writing = (part: Part): Trial =>
  trial({
    prepare: () => readStep(fileOf(part)),
    run: (bodies) => writeStep(bodies),
    check: (bytes) => checkBodies(readStep(bytes), part),
  });

const peerReading = (part: Part): Trial =>
  trial({
    prepare: () => stage(fileOf(part)),
    run: readStaged,
    check: (shape) => checkShape(shape, part),
    cleanUp: release,
  });

const peerWriting = (part: Part): Trial =>
  trial({
    prepare() {
      stage(fileOf(part));
      return readStaged();
    },
    run: writeStaged,
    check: () => checkBodies(readStep(staged()), part),
    cleanUp: release,
  });

export const stepReadingRaces = (): Race[] =>
  PARTS.map((part) => ({ name: `step-read-${part.name}`, trials: [reading(part), peerReading(part)] }));

export const stepWritingRaces = (): Race[] =>
  PARTS.map((part) => ({ name: `step-write-${part.name}`, trials: [writing(part), peerWriting(part)] }));

export const stepGrowth = (): Race[] => [
  { name: "step-growth-read", trials: [reading(SMALL), reading(LARGE)] },
  { name: "step-growth-write", trials: [writing(SMALL), writing(LARGE)] },
];

/** The most memory, in MB, that is alive at a few moments while the file is read. */
function memoryOf(bytes: Uint8Array): number {
  const before = aliveMegabytes();
  let [peak, next] = [before, 0];
  let last = 0;
  readStep(bytes, { progress: (fraction) => (last = fraction) });
  const progress = (fraction: number): void => {
    if (fraction < next && fraction < last) return;
    peak = Math.max(peak, aliveMegabytes());
    next += 0.25;
  };
  readStep(bytes, { progress });
  return peak - before;
}

export const stepMemory: Listing = {
  name: "step-growth-memory",
  title: "Ten times the STEP file",
  columns: ["case", "small, MB", "large, MB", "ratio"],
  *rows() {
    const files = [SMALL, LARGE].map(fileOf);
    // The first reading compiles the code, which takes memory too.
    files.forEach(memoryOf);
    for (const [name, measure] of [
      ["file", (bytes: Uint8Array) => bytes.length / 1e6],
      ["memory while reading", memoryOf],
    ] as const) {
      const [small, large] = files.map((bytes) => measure(bytes));
      yield [name, ...[small, large, large / small].map((figure) => figure.toPrecision(3))];
    }
  },
};
