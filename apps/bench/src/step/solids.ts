import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, readPart } from "@knotwork/part";
import { type Body, massProperties, type SolidBody } from "@knotwork/topology";

const registry = createRegistry(builtInPlugins);

/** The solids of a part, leaving out empty ones. Throws if it doesn't build. */
export function solidsOf({ features, parameters = {} }: { features: unknown; parameters?: unknown }): SolidBody[] {
  const part = readPart({ format: "knotwork-part", version: 1, parameters, features });
  const { bodies, errors } = new Builder(registry).build(part);
  if (errors.length > 0) throw new Error(`it doesn't build: ${errors[0].message}`);
  return bodies
    .map(({ item }) => item as Body)
    .flatMap((body) => (body.kind === "solid" && body.solids.length > 0 ? body : []));
}

export const totalVolume = (bodies: readonly { body: Body }[]): number =>
  bodies.reduce((sum, { body }) => sum + massProperties(body).volume, 0);

/** `tolerance` is relative. */
export function checkVolume(reader: string, found: number, wanted: number, tolerance: number): void {
  if (!(Math.abs(found / wanted - 1) <= tolerance))
    throw new Error(`${reader} finds a volume of ${found}, not ${wanted}`);
}
