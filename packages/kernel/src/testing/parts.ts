// Short ways to write a part, build it through the registry, and judge the result.
import { createRegistry } from "@knotwork/core";
import { Builder, type Feature, readPart, reportOf } from "@knotwork/part";
import type { Body } from "@knotwork/topology";
import { expect } from "vitest";
import { builtInPlugins } from "../index.ts";

type Args = Record<string, unknown>;
export type Triple = readonly [number | string, number | string, number | string];

export const registry = createRegistry(builtInPlugins);

let steps = 0;
export const make = (id: string, op: string, args: Args) => ({ id, op, args }) as Feature;
export const change = (op: string, target: string, args: Args = {}) => make(`step${steps++}`, op, { target, ...args });

export const box = (id: string, origin: Triple, size: Triple) => make(id, "solid.box", { origin, size });
export const cylinder = (id: string, origin: Triple, radius: number, height: number, axis: Triple = [0, 0, 1]) =>
  make(id, "solid.cylinder", { origin, axis, radius, height });
export const sphere = (id: string, origin: Triple, radius: number) => make(id, "solid.sphere", { origin, radius });
export const polyline = (id: string, ...points: Triple[]) => make(id, "curve.polyline", { points });

export const union = (target: string, ...tools: string[]) => change("boolean.union", target, { tools });
export const subtract = (target: string, ...tools: string[]) => change("boolean.subtract", target, { tools });
export const intersect = (target: string, ...tools: string[]) => change("boolean.intersect", target, { tools });

/** Moves the bodies alike, to where no coordinate is round. */
export const posed = (...ids: string[]) =>
  ids.flatMap((id) => [
    change("transform.rotate", id, { axis: [1, 2, 3], angle: 37 }),
    change("transform.move", id, { by: [1234.5, -678.9, 10.1] }),
  ]);

export const partOf = (features: readonly Feature[], parameters: Args = {}) =>
  readPart({ format: "knotwork-part", version: 1, parameters, features });

export const errorsOf = (...features: Feature[]) => new Builder(registry).build(partOf(features)).errors;

/** The measures of each body by its id, with the body itself. The part must build, and every body be valid. */
export function built(features: readonly Feature[], parameters: Args = {}) {
  const build = new Builder(registry).build(partOf(features, parameters));
  const { errors, bodies } = reportOf(build, { topology: true, geometry: true });
  expect(errors, errors[0]?.message).toEqual([]);
  expect(bodies.filter(({ valid }) => !valid).map(({ id }) => id)).toEqual([]);
  return Object.fromEntries(bodies.map((body, i) => [body.id, { ...body, item: build.bodies[i].item as Body }]));
}

/** Matches a number to nine digits. */
export const about = (value: number, digits = 9) => expect.closeTo(value, digits - Math.log10(Math.abs(value) || 1));
