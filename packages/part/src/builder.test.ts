import { cancelled } from "@knotwork/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Builder, exportBuild, formatFor, reportOf } from "./index.ts";
import { join, make, partOf, registry } from "./testing/toys.ts";

const build = (features, parameters?) => new Builder(registry).build(partOf(features, parameters));
const volumes = ({ bodies }) => Object.fromEntries(bodies.map(({ id, item }) => [id, item.volume]));

describe("features", () => {
  test("a target changes in place and tools are used up", () => {
    const built = build([
      make("a", 1),
      make("b", 2),
      join("j", "a", "b"),
      { id: "d", op: "toy.double", args: { of: "a" } },
    ]);
    expect(volumes(built)).toEqual({ a: 3, d: 6 });
  });

  test("a crash leaves the target and the tools as they were", () => {
    const crash = { id: "j", op: "toy.join", args: { target: "a", tools: ["b"], crash: true } };
    const built = build([make("a", 1), make("b", 2), crash]);
    expect(volumes(built)).toEqual({ a: 1, b: 2 });
    expect(built.errors).toMatchObject([{ feature: "j", code: "internal-error" }]);
  });

  test.each([
    ["failed", [make("b", -1)], /"b", which failed/],
    ["suppressed", [make("b", 1, { suppressed: true })], /is suppressed/],
    ["used up", [make("b", 1), join("eat", "a", "b")], /used up by "eat"/],
    ["a change, not a body", [join("b", "a")], /Name "a"/],
    ["absent", [], /no "b"/],
  ])("a missing input says that it is %s", (_, before, message) => {
    const error = build([make("a", 1), ...before, join("j", "a", "b")]).errors.at(-1);
    expect(error).toMatchObject({ feature: "j", code: "missing-input", message: expect.stringMatching(message) });
  });

  test("a bad parameter fails only the features that use it", () => {
    const built = build([make("a", "p"), make("b", "r")], { p: "q", q: "p", r: 2 });
    expect(built.errors.map(({ feature }) => feature)).toEqual(["parameters.p", "parameters.q", "a"]);
    expect(volumes(built)).toEqual({ b: 2 });
  });

  test("an unknown operation or version is refused", () => {
    const { errors } = build([make("a", 1, { op: "toy.mkae" }), make("b", 1, { version: 2 })]);
    expect(errors[0].message).toContain('Did you mean "toy.make"?');
    expect(errors[1].code).toBe("operation-version");
  });

  test("a tool is painted and a target is not", () => {
    const [body] = build([make("a", 1, { color: "red" }), make("b", 2, { color: "blue" }), join("j", "a", "b")]).bodies;
    expect(body).toMatchObject({ color: "red", item: { colors: ["blue"] } });
  });
});

describe("arguments", () => {
  test("text is evaluated wherever a number may stand, and nowhere else", () => {
    const entities = { c: { type: "circle", center: ["w", 0], size: "2 * w" }, l: { type: "label", size: "w" } };
    const features = [
      make("a", 0, { args: { volume: "w", factor: ["w", 1], entities } }),
      make("b", 0, { args: { volume: 1, factor: "auto" } }),
    ];
    expect(build(features, { w: 3, auto: 1 }).bodies.map(({ item }) => item.args)).toEqual([
      { volume: 3, factor: [3, 1], entities: { c: { type: "circle", center: [3, 0], size: 6 }, l: entities.l } },
      { volume: 1, factor: "auto" },
    ]);
  });

  test.each([
    [{ volume: "1 - 3" }, "volume", "volume must be greater than 0, not -2."],
    [{}, "volume", "volume is missing. It must be a number."],
    [{ volum: 1 }, "volum", 'Did you mean "volume"?'],
    [JSON.parse('{ "volume": 1, "constructor": 1 }'), "constructor", "has no argument"],
    [{ volume: 1, factor: [1, "widht"] }, "factor[1]", 'Did you mean "width"?'],
    [{ volume: 1, factor: [1, null] }, "factor[1]", "must be a number, not null"],
    [{ volume: 1, factor: true }, "factor", 'must be "auto" or a number or a list'],
    [{ volume: 1, entities: { c: { type: "circle", center: [0, 0], size: -1 } } }, "entities.c.size", "greater than 0"],
    [{ volume: 1, entities: { c: { type: "circle", centre: [0, 0], size: 1 } } }, "entities.c.centre", 'mean "center"'],
    [{ volume: 1, entities: { c: { type: "circel" } } }, "entities.c.type", '"circle"'],
  ])("%j is refused at %s", (args, argument, message) => {
    const [error] = build([{ id: "a", op: "toy.make", args }], { width: 1 }).errors;
    expect(error.place).toEqual({ argument });
    expect(error.message).toContain(message);
  });
});

describe("the cache", () => {
  const features = [make("a", "p"), make("b", "q"), make("c", 5), join("j", "a", "b")];

  test("reruns only what an edit reaches, and keeps the rest's identity", () => {
    const builder = new Builder(registry);
    const before = builder.build(partOf(features, { p: 1, q: 2 }));
    const after = builder.build(partOf(features, { p: "3 - 2", q: 3 }));
    expect(after.rerun).toEqual(["b", "j"]);
    expect(after.bodies[1].item).toBe(before.bodies[1].item);
  });

  test("serves an undo, and forgets what is older", () => {
    const builder = new Builder(registry);
    const reruns = [1, 2, 1, 3, 4, 1].map((q) => builder.build(partOf(features, { p: 1, q })).rerun.length);
    expect(reruns).toEqual([4, 2, 0, 2, 2, 2]);
  });

  test("doesn't keep a cancelled run", () => {
    const builder = new Builder(registry);
    const part = partOf(features, { p: 1, q: 2 });
    const progress = (fraction) => {
      if (fraction > 0.8) throw cancelled();
    };
    expect(() => builder.build(part, { progress })).toThrow("cancelled");
    expect(builder.build(part)).toMatchObject({ rerun: ["j"], errors: [] });
  });

  test("never changes a result", () => {
    const id = fc.constantFrom("a", "b", "c", "d");
    const extras = fc.record({
      color: fc.constantFrom("red", undefined),
      suppressed: fc.constantFrom(false, false, true),
    });
    const feature = (own) =>
      fc
        .tuple(
          fc.oneof(
            fc.nat(2).map((volume) => make(own, volume)),
            fc.tuple(id, id).map((ids) => join(own, ...ids)),
          ),
          extras,
        )
        .map(([base, rest]) => ({ ...base, ...rest }));
    const parts = fc.tuple(...["a", "b", "c", "d"].map(feature));
    const law = fc.property(fc.array(parts, { minLength: 8 }), (history) => {
      const builder = new Builder(registry);
      for (const list of history) {
        const { bodies, errors } = build(list);
        expect(builder.build(partOf(list))).toMatchObject({ bodies, errors });
      }
    });
    fc.assert(law, { seed: 1, numRuns: 50 });
  });
});

describe("output", () => {
  test("a body that can't be measured is an error, and the others are reported", () => {
    const report = reportOf(build([make("a", 13), make("b", 2)]));
    expect(report).toMatchObject({
      ok: false,
      errors: [{ feature: "a" }],
      bodies: [{ id: "b", kind: "lump", volume: 2 }],
    });
  });

  test("hidden bodies aren't exported", () => {
    const { bytes, bodies } = exportBuild(
      build([make("a", 1, { hidden: true }), make("b", 2)]),
      formatFor(registry, ".IDS"),
      "",
    );
    expect([new TextDecoder().decode(bytes), bodies]).toEqual(["b", 1]);
    expect(() => formatFor(registry, "dwg")).toThrow("Use .ids");
  });
});
