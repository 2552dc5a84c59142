// A sketcher on the real kernel, driven by clicks in the plane.
import { createRegistry } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import type { Vec2 } from "@knotwork/math";
import { Builder, type Feature, type Part, reportOf } from "@knotwork/part";
import { Sketcher } from "../sketch/sketcher.ts";
import { TOOLS } from "../sketch/tools/index.ts";
import type { Quantity } from "../ui/quantities.ts";
import { openWorkspace } from "./blocks.ts";

export const builtIns = createRegistry(builtInPlugins);

export async function openSketch(parameters: Part["parameters"] = {}, ...features: Feature[]) {
  const { workspace, colleague, start } = await openWorkspace(features, parameters, false, builtIns);
  const sketcher = new Sketcher(workspace);
  const snapping = { gridStep: 1, reach: 1 };
  const ready = () =>
    new Promise((resolve) => (sketcher.open.sketch ? resolve(0) : sketcher.open.store.subscribe(resolve)));
  const stored = () => colleague.part().features.findLast(({ op }) => op === "sketch");
  function use(tool: string | undefined, ...clicks: Vec2[]): void {
    sketcher.choose(TOOLS.find(({ id }) => id === tool));
    for (const click of clicks) sketcher.click(click, snapping);
  }
  /** From the colleague's copy of the document, as the command would build it. */
  function build(changed: Part["parameters"] = {}, ...more: Feature[]) {
    const part = colleague.part();
    return new Builder(builtIns).buildAsync({
      ...part,
      parameters: { ...parameters, ...changed },
      features: [...part.features, ...more],
    });
  }
  start("sketch");
  await ready();
  return {
    ...{ workspace, colleague, sketcher, snapping, ready, use, build },
    sketch: () => sketcher.open.sketch,
    written: () => stored()?.args,
    types: () => Object.values(sketcher.open.sketch?.sheet.rules ?? {}).map(({ type }) => type),
    /** The sizes of the shape just drawn. */
    type(...values: Quantity[]) {
      const { sizes = [], anchor } = sketcher.store.getState().drawn ?? {};
      for (const [index, value] of values.entries()) sketcher.open.setSize(sizes[index], value, anchor);
    },
    dimension(value: Quantity, ...clicks: Vec2[]) {
      use("dimension", ...clicks);
      sketcher.open.setValue(sketcher.store.getState().asking ?? "", value);
    },
    /** As the volume of the sketch extruded by 1, or the errors. */
    async area(changed?: Part["parameters"]) {
      const report = reportOf(
        await build(changed, { id: "slab", op: "solid.extrude", args: { sketch: stored()?.id, distance: 1 } }),
      );
      return report.ok ? report.bodies.at(-1)?.volume : report.errors;
    },
  };
}
