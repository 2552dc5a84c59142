import { expect, test } from "vitest";
import { blends } from "./blend-trial.ts";
import { booleans } from "./boolean-trial.ts";
import { Trial } from "./trial.ts";

const verdictOf = (seed: number) => new Trial(seed).judge(booleans);

test.each([
  [
    "a section curve that runs along an edge, or ends beside a vertex",
    [29, 58, 314, 604, 626, 788, 830, 917, 926, 968, 1133],
  ],
  ["a solid that touches itself inside one face", [359, 925, 1280]],
  ["a branch that turns back sharply in a shallow valley", [20, 422, 566, 839, 1106]],
  ["a thin lens at the far pole of a large surface", [1772, 4340]],
  ["edges that stay within tolerance of each other for a long way", [3008, 3122, 5744, 7031]],
  ["a section curve that leaves an edge where it grazes the other face", [122, 7670]],
  ["slivers and fins", [3167, 5891]],
  ["vertices in line with the tip of a parabola", [2411]],
  ["a plane that all but runs along an extrusion", [2001893]],
  ["an edge on a spike that a face has lost, or just beyond a spline's border", [2001965, 2001911]],
  ["a face that crosses where the other solid touches itself", [2001275]],
  ["a ball in a bore of its size, whose centre is a hair from the mouth", [3002825]],
  ["a cut that misses a cone's apex by a hair, far from the origin", [5005292]],
  ["a loop that misses both poles by a hair", [6005210, 6007280]],
  ["a sliver whose volume is less than its edges' gaps would leak", [6001805]],
])("%s", (_, seeds) => {
  expect(seeds.map(verdictOf).filter(({ verdict }) => verdict !== "pass")).toEqual([]);
});

test.each([
  ["two faces over a skin as thin as the tolerance", 4004975],
  ["branches that cross twice where surfaces osculate", 5007881],
])("%s give no wrong solid", (_, seed) => {
  expect(verdictOf(seed).verdict).not.toBe("wrong");
});

test.each([
  ["a cavity whose offset loses its only edge", 7601999],
  ["a rail that is left alone on a cylinder", 7602157],
  ["a low dome on an open face", 8001053],
  ["a fillet that a later one cuts away", 8001124],
  ["an opening that grows over a wall on its own surface", 8001777],
  ["a cavity that ends up outside its solid", 8100283],
  ["a face that runs off its tube", 8101833],
  ["a blend that is lost under another", 8101993],
  ["a ring through a cone's apex", 8300119],
  ["a cap that would replace its fillet", 8200839],
  ["a rail that crosses itself", 8201551],
])(
  "%s gives no wrong solid",
  (_, seed) => {
    expect(new Trial(seed).judge(blends).verdict).not.toBe("wrong");
  },
  60_000,
);

test.each([
  ["a chamfer whose faces become tangent", 8100931],
  ["chamfers that only a boolean mitres", 8200848],
  ["fillets that only a boolean mitres", 8200777],
  ["a fillet on a wall that a bore touches", 8300680],
  ["a chamfer on a bore that touches a wall", 8301454],
  ["a fillet that needs a cap at both ends", 8201941],
])(
  "%s",
  (_, seed) => {
    expect(new Trial(seed).judge(blends).verdict).toBe("pass");
  },
  60_000,
);

test("a broken law is reported with a part that shows it", () => {
  const broken = {
    ...booleans,
    run(trial: Trial) {
      trial.build({ id: "ball", features: [{ id: "ball", op: "solid.sphere", args: { radius: 1 } }] });
      throw new Error("lost");
    },
  };
  expect(new Trial(1).judge(broken)).toMatchObject({ verdict: "wrong", part: { features: [{ id: "ball" }] } });
});
