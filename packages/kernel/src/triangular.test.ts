// Scanned surfaces, through the operations and formats that they share with other sheets.
import { Builder, exportBuild, formatFor } from "@knotwork/part";
import { massProperties } from "@knotwork/topology";
import { expect, test } from "vitest";
import { about, box, built, change, cylinder, errorsOf, make, partOf, posed, registry } from "./testing/parts.ts";

const STEPS = [-20, 0, 20];
const POINTS = STEPS.flatMap((x) => STEPS.map((y) => [x, y, 0.75 * x]));
const ramp = make("ramp", "triangular.interpolate", { points: POINTS });
const cut = (target, tool, near) => change("trim.cut", target, { tool, keep: { near } });

test("a section with a solid has sharp corners, in either order and any pose", () => {
  const {
    ramp: sheet,
    one,
    other,
  } = built([
    ramp,
    box("post", [-4, -3, -30], [8, 7, 60]),
    ...posed("ramp", "post"),
    make("one", "intersect.section", { a: "ramp", b: "post" }),
    make("other", "intersect.section", { a: "post", b: "ramp" }),
  ]);
  expect(sheet).toMatchObject({ kind: "sheet", area: about(2000), length: about(180), faces: 1 });
  for (const wire of [one, other]) expect(wire).toMatchObject({ pieces: 1, edges: 4, length: about(34, 7) });
});

test("it is trimmed by a solid, by a projected wire, and again after a mirror", () => {
  const { ramp: sheet } = built([
    ramp,
    cylinder("drill", [0, 0, -30], 5, 60),
    cut("ramp", "drill", [15, 0, 0]),
    change("transform.mirror", "ramp", { normal: [1, 0, 0] }),
    make("line", "curve.polyline", {
      points: [
        [-30, 0, 0],
        [30, 0, 0],
      ],
    }),
    cut("ramp", "line", [0, 15, 0]),
  ]);
  expect(sheet).toMatchObject({ pieces: 1, area: about(1000 - 15.625 * Math.PI, 4) });
});

test("it cuts a solid", () => {
  expect(built([ramp, box("block", [1, 2, -30], [8, 7, 60]), cut("block", "ramp", [5, 5, -29])]).block.volume).toEqual(
    about(56 * 33.75),
  );
});

test("a mesh body gives its points and triangles", () => {
  const { ball } = built([
    make("facets", "mesh.superellipsoid", { radii: [10, 10, 10], exponents: [1, 1], tolerance: 0.5 }),
    make("ball", "triangular.interpolate", { mesh: "facets" }),
  ]);
  expect(ball).toMatchObject({ edges: 0, area: about(400 * Math.PI, 4) });
});

test("a point file is imported, and STEP holds the exact patches", () => {
  const options = { namePrefix: "scan", progress() {} };
  const dome = POINTS.map(([x, y]) => [x, y, (x * y) / 50]);
  const [{ body }] = registry.formats.get("points").read(Buffer.from(dome.join("\n")), options);
  const step = formatFor(registry, "step");
  const build = new Builder(registry).build(partOf([make("dome", "triangular.interpolate", { points: dome })]));
  const [{ body: again }] = step.read(exportBuild(build, step, "Dome").bytes, options);
  expect(massProperties(again).area).toEqual(about(registry.kinds.get("triangular").measure(body).area, 7));
});

test("it needs exactly one source of points", () => {
  expect(errorsOf(make("none", "triangular.interpolate", {}))).toMatchObject([{ code: "invalid-argument" }]);
});
