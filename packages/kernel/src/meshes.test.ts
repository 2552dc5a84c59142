import { Builder, exportBuild, formatFor, reportOf, stringifyPart } from "@knotwork/part";
import { describe, expect, test } from "vitest";
import { about, box, change, cylinder, make, partOf, registry, sphere, subtract, union } from "./testing/parts.ts";

const encode = (part) => new TextEncoder().encode(stringifyPart(part));

const buildOf = (features, files = {}) =>
  new Builder(registry, { loader: { file: async (path) => files[path] } }).buildAsync(partOf(features));

async function bodiesOf(features, files) {
  const { errors, bodies } = reportOf(await buildOf(features, files));
  expect(errors).toEqual([]);
  expect(bodies.every(({ valid }) => valid)).toBe(true);
  return bodies;
}

const exported = async (features, extension, options) =>
  exportBuild(await buildOf(features), formatFor(registry, extension), 'A "name" <&>\n角', options).bytes;

const meshBox = (id, origin, size) => [box(id, origin, size), change("mesh.fromSolid", id)];

describe("a mesh", () => {
  test("makes a mesh of any boolean, as target or as tool", async () => {
    const operands = [box("solid", [0, 0, 0], [4, 4, 4]), ...meshBox("mesh", [2, 2, 2], [4, 4, 4])];
    expect(await bodiesOf([...operands, subtract("solid", "mesh")])).toMatchObject([
      { kind: "mesh", volume: about(56) },
    ]);
    expect(await bodiesOf([...operands, union("mesh", "solid")])).toMatchObject([{ kind: "mesh", volume: about(120) }]);
  });

  test.each([
    ["transform.move", { by: [1, 2, 3] }],
    ["transform.rotate", { axis: [1, 2, 3], angle: 40 }],
    ["transform.scale", { factor: [-1, 2, 3] }],
    ["transform.mirror", { normal: [1, 0, 0], origin: [2, 0, 0], keep: true }],
    ["pattern.linear", { step: [1, 1, 0], count: 3 }],
    ["pattern.circular", { count: 5 }],
  ])("follows %s as the exact solid does", async (op, args) => {
    const shape = ["a", [1, 0, 0], [2, 3, 4]];
    const [{ volume, area, pieces, centroid }] = await bodiesOf([box(...shape), change(op, "a", args)]);
    expect(await bodiesOf([...meshBox(...shape), change(op, "a", args)])).toMatchObject([
      {
        kind: "mesh",
        pieces,
        volume: about(volume, 5),
        area: about(area, 5),
        centroid: centroid.map((it) => expect.closeTo(it, 5)),
      },
    ]);
  });

  test("becomes a polyhedron that the exact booleans cut", async () => {
    const octahedron = make("gem", "mesh.superellipsoid", { radii: [6, 6, 6], exponents: [2, 2] });
    const features = [octahedron, change("mesh.toSolid", "gem"), sphere("ball", [0, 0, 0], 1), subtract("gem", "ball")];
    expect(await bodiesOf(features)).toMatchObject([
      { kind: "solid", faces: 9, volume: about(288 - (4 * Math.PI) / 3) },
    ]);
  });
});

describe("an export", () => {
  const plate = [
    { ...box("plate", [0, 0, 0], [40, 20, 5]), name: "Plaque <é> #1", color: "#3366cc" },
    { ...cylinder("pin", [10, 10, 0], 4, 5), color: "#f00" },
    subtract("plate", "pin"),
  ];
  const reimport = async (bytes) => buildOf([make("in", "exchange.import", { file: "unnamed" })], { unnamed: bytes });

  test.each([["stl"], ["stl", { encoding: "text" }], ["obj"], ["3mf"], ["chu"]])(
    "as %s %o is recognised, and comes back closed",
    async (extension, settings) => {
      const { bodies } = reportOf(await reimport(await exported(plate, extension, { settings, tolerance: 0.001 })));
      expect(bodies).toMatchObject([
        { id: "in", kind: "mesh", valid: true, pieces: 1, volume: about(4000 - 80 * Math.PI, 4) },
      ]);
    },
  );

  test("as 3MF keeps names and colours", async () => {
    const [body] = (await reimport(await exported(plate, "3mf"))).bodies;
    expect(body).toMatchObject({ name: "Plaque <é> #1", color: "#3366cc" });
    expect(body.item.faces.map(({ color }) => color).sort()).toEqual(["#ff0000", undefined]);
  });

  test.each([
    ["the largest flat face", {}, 800 - 16 * Math.PI],
    ["a named face", { face: "plate/front" }, 200],
    ["a section", { section: "YZ", offset: "1 cm" }, 60],
  ])("as DXF of %s extrudes to its area", async (_, settings, area) => {
    const features = [
      make("in", "exchange.import", { file: "a" }),
      make("slab", "solid.extrude", { sketch: "in", distance: 1 }),
    ];
    expect(await bodiesOf(features, { a: await exported(plate, "dxf", { settings }) })).toMatchObject([
      { volume: about(area) },
    ]);
  });

  test("draws every body, though they differ in thickness, and names one that it can't", async () => {
    const plates = [box("thick", [0, 0, 0], [10, 10, 5]), box("thin", [20, 0, 0], [5, 5, 1])];
    expect(new TextDecoder().decode(await exported(plates, "svg"))).toContain('width="27mm"');
    const ball = make("ball", "solid.sphere", { radius: 1 });
    await expect(exported([...plates, ball], "dxf")).rejects.toThrow('"ball" has no flat face');
  });

  test("draws a chosen sketch in its own coordinates, and refuses two planes at once", async () => {
    const ring = (plane) =>
      make(plane, "sketch", { plane, entities: { rim: { type: "circle", center: [7, 8], radius: 2 } } });
    const svg = await exported([ring("XY"), ring("YZ")], "svg", { only: ["YZ"] });
    expect(new TextDecoder().decode(svg)).toContain('viewBox="4 -11 6 6"');
    await expect(exported([ring("XY"), ring("YZ")], "svg")).rejects.toThrow("Export only one");
  });

  test("names a setting or a body that doesn't exist", async () => {
    await expect(exported(plate, "stl", { settings: { encodng: "text" } })).rejects.toThrow('Did you mean "encoding"');
    await expect(exported(plate, "stl", { only: ["plat"] })).rejects.toThrow('Did you mean "plate"');
  });
});

describe("an inserted part", () => {
  const insert = (id, file, args) => make(id, "part.insert", { file, ...args });
  const files = {
    "lib/bar.json": encode(partOf([box("bar", [0, 0, 0], ["length", 2, 1])], { length: 4 })),
    "lib/pair.json": encode(
      partOf([insert("a", "bar.json"), insert("b", "bar.json", { parameters: { length: "n" }, origin: [0, 5, 0] })], {
        n: 1,
      }),
    ),
    "self.json": encode(partOf([insert("a", "self.json"), insert("b", "self.json")])),
  };

  test("takes its own parameter values, also through another", async () => {
    const bodies = await bodiesOf([insert("in", "lib/pair.json", { parameters: { n: "2 * 5" } })], files);
    expect(bodies).toMatchObject([
      { id: "in/1", volume: about(8) },
      { id: "in/2", volume: about(20) },
    ]);
  });

  test.each([
    [{ angle: 90, origin: [10, 0, 0] }, [8, 0, 0, 10, 4, 1]],
    [{ fit: { size: [8, 8, 8] } }, [0, 2, 3, 8, 6, 5]],
    [{ fit: { size: [8, 8, 8], stretch: true }, origin: [1, 1, 1] }, [1, 1, 1, 9, 9, 9]],
  ])("is placed by %j", async (args, corners) => {
    const [{ bounds }] = await bodiesOf([insert("in", "lib/bar.json", args)], files);
    expect(bounds.flat()).toEqual(corners.map((it) => expect.closeTo(it, 9)));
  });

  test.each([
    ["self.json", {}, "circular-insert"],
    ["lib/bar.json", { parameters: { lenght: 1 } }, "unknown-parameter"],
    ["lib/bar.json", { parameters: { length: -1 } }, "invalid-argument"],
  ])("fails as one feature: %s %j", async (file, args, code) => {
    expect((await buildOf([insert("in", file, args)], files)).errors).toMatchObject([{ feature: "in", code }]);
  });
});
