import { readStep, writeStep } from "@knotwork/exchange";
import { facesOf } from "@knotwork/topology";
import { afterEach, expect, test } from "vitest";
import { release } from "../opencascade/binding.ts";
import { readStaged, stage, staged, writeStaged } from "../opencascade/step.ts";
import { solidsOf } from "../parts/building.ts";
import { checkReadBack } from "./read-back.ts";
import { totalVolume } from "./volumes.ts";

const make = (op, args) => ({ op: `solid.${op}`, args });
const box = (origin, size) => make("box", { origin, size });
const ball = (radius, origin = [0, 0, 0]) => make("sphere", { origin, radius });
const rod = (radius, origin, axis = [0, 0, 1]) => make("cylinder", { origin, axis, radius, height: 40 });
const ring = make("torus", { majorRadius: 10, minorRadius: 3 });

const combined = (op, ...operands) => [
  ...operands.map((operand, i) => ({ id: `b${i}`, ...operand })),
  { id: "result", op: `boolean.${op}`, args: { target: "b0", tools: operands.slice(1).map((_, i) => `b${i + 1}`) } },
];

/** An arc of radius 5, with its centre `major` from the axis, turned round it and then cut. */
function spindle(major) {
  const skin = { type: "arc", from: [0, -4], through: [major + 5, 0], to: [0, 4] };
  const entities = { skin, core: { type: "line", from: [0, 4], to: [0, -4] } };
  const turned = make("revolve", { sketch: "profile", axis: [0, 0, 1] });
  return [
    { id: "profile", op: "sketch", args: { plane: "XZ", entities } },
    ...combined("subtract", turned, box([1, -19, -9], [19, 38, 18])),
  ];
}

const PARTS = {
  "cone cut through its apex": combined(
    "subtract",
    make("cone", { radius: 4, height: 9 }),
    box([0, 0, -1], [9, 9, 20]),
  ),
  "sphere with a lune cut out": combined("subtract", ball(5), box([0, 0, -9], [9, 9, 18])),
  "sphere with dents": combined("subtract", ball(5), ball(2, [5, 0, 0]), ball(2, [-1, -1, 5])),
  "Viviani's solid": combined("intersect", ball(10), rod(5, [5, 0, -20])),
  "box with a cavity": combined("subtract", box([-19, -19, -9], [38, 38, 18]), ring),
  "half a torus": combined("subtract", ring, box([-20, 0, -5], [40, 20, 10])),
  "drilled torus": combined("subtract", ring, rod(1, [10, 0, -20])),
  "crossed rods": combined("union", rod(5, [0, 0, -20]), rod(3, [-20, 1, 0], [1, 0, 0])),
  "drilled ellipsoid": combined("subtract", make("ellipsoid", { radii: [6, 4, 3] }), rod(1, [2, 1, -20])),
  "cut lemon": spindle(-3),
  "cut apple": spindle(3),
  "filleted box": [
    { id: "b", ...box([0, 0, 0], [9, 8, 7]) },
    { id: "round", op: "blend.fillet", args: { target: "b", edges: "all", radius: 2 } },
  ],
};

afterEach(release);

test.each(Object.entries(PARTS))("OpenCascade reads our %s, and we read its copy", (_, features) => {
  const [body] = solidsOf({ features });
  checkReadBack(body);
  stage(writeStep([{ body }]));
  writeStaged(readStaged());
  const copy = readStep(staged());
  expect(totalVolume(copy) / totalVolume([{ body }])).toBeCloseTo(1, 6);
  expect(copy.flatMap((it) => facesOf(it.body))).toHaveLength(facesOf(body).length);
});
