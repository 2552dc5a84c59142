// The material that two states of a part don't share, by subtracting each body from its other self.
import { createRegistry, defineOperation, definePlugin, type Item, type Registry, z } from "@knotwork/core";
import { Builder, type BuiltItem } from "@knotwork/part";
import { toDisplayMesh } from "./display-mesh.ts";
import type { Difference } from "./protocol.ts";

export async function compareBodies(
  earlier: readonly BuiltItem[],
  later: readonly BuiltItem[],
  registry: Registry,
): Promise<Difference[]> {
  const differences: Difference[] = [];
  for (const [change, these, those] of [
    ["added", later, earlier],
    ["removed", earlier, later],
  ] as const) {
    for (const body of these) {
      const other = those.find(({ id }) => id === body.id);
      if (body.hidden || other?.item === body.item) continue;
      const rest = other ? await subtracted(body.item, other.item, registry) : body;
      const { item, kind } = rest ?? body;
      const measures = rest && kind.category === "body" ? kind.measure(item) : undefined;
      if (measures?.pieces === 0) continue;
      differences.push({ change, body: body.name, volume: measures?.volume, mesh: toDisplayMesh(kind.mesh(item, {})) });
    }
  }
  return differences;
}

/** As a small part, so that any kind of body that the boolean takes will do. Nothing where it refuses. */
async function subtracted(target: Item, tool: Item, registry: Registry): Promise<BuiltItem | undefined> {
  const bodies = new Map(Object.entries({ target, tool }));
  const given = defineOperation({ id: "given", title: "", doc: "", args: z.strictObject({}), run: () => bodies });
  const operations = [given, ...registry.operations.values()];
  const plugin = definePlugin({ name: "comparison", operations, kinds: [...registry.kinds.values()] });
  const features = [
    { id: "given", op: "given", args: {} },
    { id: "rest", op: "boolean.subtract", args: { target: "target", tools: ["tool"] } },
  ];
  const builder = new Builder(createRegistry(plugin));
  const build = await builder.buildAsync({ format: "knotwork-part", version: 1, name: "", parameters: {}, features });
  return build.errors.length === 0 ? build.bodies[0] : undefined;
}
