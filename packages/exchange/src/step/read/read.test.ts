import { cancelled } from "@knotwork/core/errors";
import { edgesOf, facesOf, namesOf } from "@knotwork/topology";
import { expect, test } from "vitest";
import { bytesOf, Draft, partFile } from "../testing/drafts.ts";
import { assemblyFile, FOREIGN_SHEETS, FOREIGN_SOLIDS } from "../testing/foreign.ts";
import { measured, refusal } from "../testing/verdicts.ts";
import { readStep } from "./read.ts";

const read = (text: string) => readStep(bytesOf(text));

test.each(Object.entries(FOREIGN_SOLIDS))("%s has its volume", (_, { text, volume }) => {
  expect(measured(text).map((it) => it.volume / volume)).toEqual([expect.closeTo(1, 9)]);
});

test.each(Object.entries(FOREIGN_SHEETS))("a sheet with %s has its area", (_, { text, area }) => {
  expect(measured(text).map((it) => [it.body.kind, it.area / area])).toEqual([["sheet", expect.closeTo(1, 6)]]);
});

test.each(["a cylinder in halves", "an extruded circle", "a revolved line", "a spline that all but closes"])(
  "%s arrives as one cylinder between two rings",
  (name) => {
    const [{ body }] = read(FOREIGN_SOLIDS[name].text);
    expect(facesOf(body).map((face) => face.surface.kind)).toEqual(["cylinder", "plane", "plane"]);
    expect(edgesOf(body).map((edge) => edge.start)).toEqual([undefined, undefined]);
  },
);

test.each([false, true])("a nested assembly places each copy, in mixed units (parent first: %s)", (isParentFirst) => {
  const balls = measured(assemblyFile(isParentFirst));
  const near = (...point: number[]) => point.map((x) => expect.closeTo(x, 9));
  expect(balls.map(({ centroid }) => centroid)).toEqual([near(0, 100 - 25.4, 7), near(0, 200, 7 - 25.4)]);
  expect(balls.map(({ name }) => name)).toEqual(["ball", "ball"]);
  expect(balls.map(({ body }) => [...namesOf(body).faces.values()])).toEqual([["step/1/face1"], ["step/2/face1"]]);
});

test("a mapped item can scale and mirror a shape", () => {
  const text = partFile((d) => {
    const shape = d.add(`SHAPE_REPRESENTATION('',(${d.ball(1, [0, 3, 0])}),${d.context()})`);
    const axes = `${d.direction(1, 0, 0)},${d.direction(0, -1, 0)},${d.point(5, 0, 0)},2.,$`;
    const target = d.add(`CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,${axes})`);
    return d.add(`MAPPED_ITEM('',${d.add(`REPRESENTATION_MAP(${d.axes()},${shape})`)},${target})`);
  });
  const [{ volume, centroid }, ...others] = measured(text);
  expect([volume, ...centroid, others.length]).toEqual(
    [(32 * Math.PI) / 3, 5, -6, 0, 0].map((x) => expect.closeTo(x, 9)),
  );
});

test("loose curves are scaffolding beside a solid, and a wire on their own", () => {
  const curves = (d: Draft) =>
    d.add(`GEOMETRIC_CURVE_SET('',(${d.add(`CIRCLE('',${d.axes()},2.)`)},${d.point(0, 0, 0)}))`);
  expect(read(partFile((d) => [curves(d), d.ball(1)])).map(({ body }) => body.kind)).toEqual(["solid"]);
  expect(measured(partFile(curves)).map(({ length }) => length)).toEqual([expect.closeTo(4 * Math.PI, 9)]);
});

test("faces keep their names when the entities are numbered afresh", () => {
  const { text } = FOREIGN_SOLIDS["a cylinder in halves"];
  const names = (file: string) => [...namesOf(read(file)[0].body).edges.values()];
  expect(names(text.replace(/#(\d+)/g, (_, id) => `#${9000 - id}`))).toEqual(names(text));
});

test("progress rises, and can cancel the work", () => {
  const bytes = bytesOf(FOREIGN_SOLIDS["a cylinder in halves"].text);
  const fractions: number[] = [];
  readStep(bytes, { progress: (fraction) => fractions.push(fraction) });
  expect(fractions).toEqual([0, 0.2, 0.4, 0.6, 0.8]);
  const progress = () => {
    throw cancelled();
  };
  expect(() => readStep(bytes, { progress })).toThrow(refusal("cancelled", /./));
});

test.each([
  ["a kind of surface", "SPHERICAL_SURFACE", "BLENDED_SURFACE", /#3 \(BLENDED_SURFACE, line 8\)/],
  ["a kind of shape", "MANIFOLD_SOLID_BREP", "TESSELLATED_SOLID", /TESSELLATED_SOLID, line \d+/],
])("%s that we can't read is named", (_, known, unknown, message) => {
  expect(() => read(partFile((d) => d.ball(1)).replace(known, unknown))).toThrow(refusal("unsupported", message));
});

test("a mesh beside an exact solid is refused, unless it is a copy of it", () => {
  const withMesh = (isCopy: boolean) =>
    partFile((d) => {
      const ball = d.ball(1);
      return [ball, d.add(`TESSELLATED_SOLID('',(),${isCopy ? ball : "$"})`)];
    });
  expect(read(withMesh(true))).toHaveLength(1);
  expect(() => read(withMesh(false))).toThrow(refusal("unsupported", /TESSELLATED_SOLID/));
});

test("a cavity must lie in its solid", () => {
  const withCavityAt = (x: number) =>
    partFile((d) => {
      const shellOf = (radius: number, at: number[]) => {
        const sphere = d.add(`SPHERICAL_SURFACE('',${d.axes(at)},${radius})`);
        return d.add(`CLOSED_SHELL('',(${d.face(sphere, [d.pointBound(at[0], 0, radius)])}))`);
      };
      const cavity = d.add(`ORIENTED_CLOSED_SHELL('',*,${shellOf(1, [x, 0, 0])},.F.)`);
      return d.add(`BREP_WITH_VOIDS('',${shellOf(3, [0, 0, 0])},(${cavity}))`);
    });
  expect(measured(withCavityAt(1))[0].volume).toBeCloseTo((4 * Math.PI * 26) / 3, 9);
  expect(() => read(withCavityAt(9))).toThrow(refusal("malformed-file", /ADVANCED_FACE.* inside out/));
});

test("a usage with no placement leaves its copy where the part is", () => {
  const d = new Draft();
  const [home, away] = [d.axes(), d.axes([9, 0, 0])];
  const [ball, top] = [d.product("ball", [home, d.ball(1)]), d.product("top", [away])];
  d.place(ball, home, top, away);
  d.add(`NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',${top.definition},${ball.definition},$)`);
  expect(measured(d.text).map(({ centroid }) => centroid[0])).toEqual([expect.closeTo(9), expect.closeTo(0)]);
});

test("a part in another file is named, not left out", () => {
  const d = new Draft();
  const home = d.axes();
  d.place(d.product("bolt", [home]), home, d.product("top", [home, d.ball(1)]), home);
  d.add("DOCUMENT_FILE('bolt.stp','','',$,'',$)");
  expect(() => read(d.text)).toThrow(refusal("unsupported", /another file, "bolt.stp"/));
});

test("an assembly that contains itself is refused", () => {
  const d = new Draft();
  const home = d.axes();
  const [a, b] = [d.product("a", [home, d.ball(1)]), d.product("b", [home])];
  d.place(a, home, b, home);
  d.place(b, home, a, home);
  expect(() => read(d.text)).toThrow(refusal("malformed-file", /#\d+ .* contains itself/));
});

test.each([
  [40, 2, /more than 100000 bodies/],
  [70, 1, /more than 64 levels deep/],
])("%i levels of %i copies are refused before any is built", (levels, copies, message) => {
  const d = new Draft();
  const home = d.axes();
  let part = d.product("ball", [home, d.ball(1)]);
  for (let level = 0; level < levels; level++) {
    const parent = d.product("level", [home]);
    for (let copy = 0; copy < copies; copy++) d.place(part, home, parent, home);
    part = parent;
  }
  expect(() => read(d.text)).toThrow(refusal("too-large", message));
});

test("a loose surface that can't be bounded is refused, not left out", () => {
  const text = partFile((d) => {
    const profile = d.add(`POLYLINE('',(${d.point(1, 0, 0)},${d.point(2, 0, 5)}))`);
    const surfaces = [`SPHERICAL_SURFACE('',${d.axes()},2.)`, `SURFACE_OF_REVOLUTION('',${profile},${d.zAxis()})`];
    return d.add(`GEOMETRIC_SET('',(${surfaces.map((surface) => d.add(surface))}))`);
  });
  expect(() => read(text)).toThrow(refusal("unsupported", /SURFACE_OF_REVOLUTION without edges/));
});
