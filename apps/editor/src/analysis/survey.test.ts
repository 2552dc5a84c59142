import { readFileSync } from "node:fs";
import { DEFAULT_LIMITS } from "@knotwork/continuity";
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, readPart } from "@knotwork/part";
import { expect, test } from "vitest";
import { surveyPart } from "./survey.ts";

const panel = JSON.parse(readFileSync(new URL("../../../../examples/panel.json", import.meta.url), "utf8"));
const builder = new Builder(createRegistry(builtInPlugins));

const survey = (view, features = panel.features, curvature = "mean") =>
  surveyPart(readPart({ ...panel, features }), { view, curvature, limits: DEFAULT_LIMITS }, (part) =>
    builder.buildAsync(part),
  );

const rod = [{ id: "rod", op: "solid.cylinder", args: { radius: 5, height: 20 } }];

test("a join is reported with what it was before the match", async () => {
  expect((await survey("joins")).joins).toMatchObject([
    { title: "Front sheet – Rear sheet", now: { verdict: "G2" }, before: { verdict: "G0" } },
  ]);
  expect((await survey("joins", panel.features.slice(0, 2))).joins).toMatchObject([{ before: undefined }]);
});

test("the map of movement stays within the allowance, and is empty without a match", async () => {
  const [, farthest] = (await survey("movement")).range;
  expect(farthest).toBeGreaterThan(0.1);
  expect(farthest).toBeLessThan(panel.parameters.allowance);
  expect((await survey("movement", rod)).range[1]).toBe(0);
});

test("a rod's map runs from its flat ends to its wall, and its combs point outwards", async () => {
  expect((await survey("curvature", rod, "max")).range).toEqual([expect.closeTo(0, 6), expect.closeTo(1 / 5, 6)]);
  const [{ roots, teeth }] = (await survey("combs", rod)).combs;
  expect([...teeth.subarray(0, 2)]).toEqual([...roots.subarray(0, 2)].map((part) => expect.closeTo(part / 25, 6)));
});
