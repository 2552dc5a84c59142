// The open sketch, drawn over the viewport. Blue is what can still move.
import type { Vec2 } from "@knotwork/math";
import { AXES, makeSketch, regionsOf, WORLD_PLANES } from "@knotwork/sketch";
import { type ReactNode, useMemo } from "react";
import { useStore } from "zustand";
import { useUnit } from "../ui/preferences.ts";
import { type Screen, useScreen } from "../viewport/use-screen.ts";
import { useSession } from "../workspace/context.ts";
import { Annotations } from "./annotations.tsx";
import type { SolvedSketch } from "./open-sketch.ts";
import { outlineOf, plus, sample } from "./plane.ts";
import { valueText } from "./rule-words.ts";
import { ORIGIN, type Sheet } from "./sheet.ts";

/** Pixels that an axis is drawn to either side, when it is pointed at. */
const AXIS_PIXELS = 5000;

export function SketchLayer(): ReactNode {
  const sketch = useStore(useSession().sketcher.open.store, (state) => state.sketch);
  return sketch && <Drawing sketch={sketch} />;
}

/** The loops round what would be extruded; none while an outline is open. */
function materialOf({ entities }: Sheet): Vec2[][] {
  try {
    return regionsOf(makeSketch(WORLD_PLANES.XY, entities))
      .flat()
      .map((loop) => loop.flatMap(({ edge, forward }) => (forward ? sample(edge) : sample(edge).reverse())));
  } catch {
    return [];
  }
}

function Drawing({ sketch }: { sketch: SolvedSketch }): ReactNode {
  const { tool, clicks, cursor, preview, selection } = useStore(useSession().sketcher.store);
  const screen = useScreen(sketch.backdrop.placement);
  const { path } = screen;
  const material = useMemo(() => materialOf(sketch.sheet), [sketch]);
  const sheet = preview?.sheet ?? sketch.sheet;
  const namedBy = (ids: readonly string[]): string[] => ids.flatMap((id) => sheet.rules[id]?.of ?? []);
  const picked = new Set([...selection, ...namedBy(selection), ...(tool?.picks ? clicks.map(({ hit }) => hit) : [])]);
  const faulty = new Set(namedBy(sketch.conflict));

  function stateOf(name: string): string {
    if (picked.has(name)) return "selected";
    if (name === cursor?.hit) return "hovered";
    if (faulty.has(name)) return "faulty";
    const isNew = name !== ORIGIN && !(sheet.ownerOf(name) in sketch.sheet.entities);
    const originals = sheet.rules[sheet.entities[sheet.ownerOf(name)]?.follows ?? ""]?.of ?? [name];
    return isNew || sketch.conflict.length > 0 || originals.some((it) => sketch.freedom.free.has(it)) ? "free" : "held";
  }
  const dot = (point: Vec2): string => `${path([point])}h0`;
  const outline = (name: string): string => {
    const entity = sheet.entity(name);
    if (entity?.type !== "line" || !(name in AXES)) return entity ? path(outlineOf(entity)) : "";
    return path([-AXIS_PIXELS, AXIS_PIXELS].map((reach) => plus([0, 0], entity.to, reach * screen.view.scale)));
  };
  // The bodies' edges and the axes are drawn only while they matter.
  const borrowed = [...new Set([...picked, cursor?.hit])].filter(
    (name) => name !== undefined && !(sheet.ownerOf(name) in sheet.entities),
  );
  const names = [
    ...new Set([...Object.keys(sheet.entities), ...sheet.points().map(([name]) => name), ORIGIN, ...borrowed]),
  ];
  const trimmed =
    tool?.id === "trim" && preview && cursor?.hit ? sketch.sheet.entities[sketch.sheet.ownerOf(cursor.hit)] : undefined;

  return (
    <>
      <svg
        className="overlay sketch"
        role="img"
        aria-label="The sketch"
        data-projection={screen.matrix.elements.join()}
      >
        {(tool || !preview) && <path className="material" d={material.map((loop) => `${path(loop)}Z`).join("")} />}
        {trimmed && <path className="curve" data-state="faulty" data-guide d={path(outlineOf(trimmed))} />}
        {names.map((name = "") => {
          const point = sheet.point(name);
          const guide = sheet.entities[name]?.construction;
          return (
            <path
              key={name}
              className={point ? "point" : "curve"}
              data-state={stateOf(name)}
              data-guide={guide}
              d={point ? dot(point) : outline(name)}
            />
          );
        })}
        {tool && !tool.picks && cursor && (
          <>
            {!preview && (
              <path
                className="curve"
                data-state="free"
                data-guide
                d={path([...clicks, cursor].map(({ point }) => point))}
              />
            )}
            <path className="point" data-state={cursor.hit ? "selected" : "free"} d={dot(cursor.point)} />
          </>
        )}
      </svg>
      <Annotations sketch={sketch} sheet={sheet} screen={screen} />
      <SizeTag screen={screen} />
    </>
  );
}

/** The size of the shape being drawn, beside the pointer. */
function SizeTag({ screen }: { screen: Screen }): ReactNode {
  const { cursor, preview } = useStore(useSession().sketcher.store);
  const unit = useUnit();
  const rules = preview?.outcome?.sizes?.map((size) => Object.values(size.rules)[0]) ?? [];
  if (!cursor || rules.length === 0) return null;
  return (
    <span className="size-tag" style={screen.at(cursor.raw)}>
      {rules.map((rule) => valueText(rule, preview?.sheet.measure(rule) ?? 0, unit)).join(" × ")} {unit}
    </span>
  );
}
