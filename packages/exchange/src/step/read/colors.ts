// Colours, which hang from styled items by a chain of styles.
import { clamp } from "@knotwork/math";
import type { Entity } from "../syntax/entity.ts";
import type { StepFile } from "../syntax/file.ts";

const NAMED = /* @__PURE__ */ new Map(
  Object.entries({
    red: "#ff0000",
    green: "#00ff00",
    blue: "#0000ff",
    yellow: "#ffff00",
    magenta: "#ff00ff",
    cyan: "#00ffff",
    black: "#000000",
    white: "#ffffff",
  }),
);

/** For each link of the chain, the attribute that leads on. */
const LINKS = /* @__PURE__ */ new Map(
  Object.entries({
    PRESENTATION_STYLE_ASSIGNMENT: 0,
    PRESENTATION_STYLE_BY_CONTEXT: 0,
    SURFACE_STYLE_USAGE: 1,
    SURFACE_SIDE_STYLE: 1,
    SURFACE_STYLE_FILL_AREA: 0,
    SURFACE_STYLE_RENDERING: 1,
    SURFACE_STYLE_RENDERING_WITH_PROPERTIES: 1,
    FILL_AREA_STYLE: 1,
    FILL_AREA_STYLE_COLOUR: 1,
    CURVE_STYLE: 3,
  }),
);

/** Finds the colour, as `#rrggbb`, of an entity by its number. */
export function colorsOf(file: StepFile): (id: number) => string | undefined {
  const styledItems = new Map<number, Entity>();
  for (const styled of [...file.all("STYLED_ITEM"), ...file.all("OVER_RIDING_STYLED_ITEM")]) {
    const own = styled.as("STYLED_ITEM", 1);
    if (own.isReference(1)) styledItems.set(own.idAt(1), own);
  }
  const known = new Map<number, string | undefined>();

  function colorBelow(owner: Entity, index: number): string | undefined {
    if (Array.isArray(owner.values[index])) {
      const list = owner.list(index);
      const styles = list.values.flatMap((_, i) => (list.isReference(i) ? list.get(i) : []));
      // A solid's style may also say how to draw its edges.
      const surfacesFirst = styles.sort((a, b) => Number(a.is("CURVE_STYLE")) - Number(b.is("CURVE_STYLE")));
      return surfacesFirst.map(colorOfStyle).find((color) => color);
    }
    return owner.isReference(index) ? colorOfStyle(owner.get(index)) : undefined;
  }

  function colorOfStyle(style: Entity): string | undefined {
    const link = LINKS.get(style.type);
    if (!known.has(style.id)) known.set(style.id, link === undefined ? plainColor(style) : colorBelow(style, link));
    return known.get(style.id);
  }

  return (id) => {
    const styled = styledItems.get(id);
    return styled && colorBelow(styled, 0);
  };
}

function plainColor(color: Entity): string | undefined {
  if (color.type === "DRAUGHTING_PRE_DEFINED_COLOUR") return NAMED.get(color.text(0).toLowerCase());
  if (color.type !== "COLOUR_RGB") return undefined;
  const bytes = [1, 2, 3].map((index) => Math.round(255 * clamp(color.number(index), 0, 1)));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}
