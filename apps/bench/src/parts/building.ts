// Building a case with Knotwork, and checking the result.
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { type Build, Builder, type Part, readPart, reportOf } from "@knotwork/part";
import type { Body, SolidBody } from "@knotwork/topology";
import { type Case, checkFigures } from "./cases.ts";

const registry = createRegistry(builtInPlugins);

export const newBuilder = (): Builder => new Builder(registry);

export const partOf = ({ features }: Case): Part =>
  readPart({ format: "knotwork-part", version: 1, features: structuredClone(features) });

export function checkBuild(build: Build, part: Case): void {
  const { errors, bodies } = reportOf(build);
  const body = bodies.find(({ id }) => id === part.expect.body);
  if (errors.length > 0 || !body) throw new Error(errors[0]?.message ?? "the body is missing");
  checkFigures(body, part);
}

/** The solids of a part, leaving out empty ones. Throws if it doesn't build. */
export function solidsOf({ features, parameters = {} }: { features: unknown; parameters?: unknown }): SolidBody[] {
  const part = readPart({ format: "knotwork-part", version: 1, parameters, features });
  const { bodies, errors } = newBuilder().build(part);
  if (errors.length > 0) throw new Error(`it doesn't build: ${errors[0].message}`);
  return bodies
    .map(({ item }) => item as Body)
    .flatMap((body) => (body.kind === "solid" && body.solids.length > 0 ? body : []));
}
