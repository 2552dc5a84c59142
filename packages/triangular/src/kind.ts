// A triangular surface as a body: a sheet in a form of its own.
import type { BodyKind, Item, Measures } from "@knotwork/core";
import { memo } from "@knotwork/math";
import { domainBox, surfaceDefinition } from "@knotwork/surfaces";
import { facesOf } from "@knotwork/topology";
import { sectionTriangular } from "./cut/section.ts";
import { cutTriangular, splitTriangular } from "./cut/split.ts";
import type { Cutter } from "./cut/tool.ts";
import { isSound } from "./surface/check.ts";
import { loopsOf } from "./surface/half-edges.ts";
import { measureTriangular, triangularBounds } from "./surface/measure.ts";
import { borderName, meshTriangular } from "./surface/mesh.ts";
import { triangularToSheet } from "./surface/sheet.ts";
import { startOf, type TriangularSurface } from "./surface/surface.ts";
import { transformTriangular } from "./surface/transform.ts";

export interface TriangularBody {
  readonly kind: "sheet";
  readonly form: "triangular";
  readonly surface: TriangularSurface;
  /** Of its one face. */
  readonly name: string;
}

export const triangularBody = (surface: TriangularSurface, name: string): TriangularBody => ({
  kind: "sheet",
  form: "triangular",
  surface,
  name,
});

const cutterOf = (tool: Item): Cutter =>
  tool.form === "triangular" ? (tool as TriangularBody).surface : (tool as Item & Cutter);

const plain = /* @__PURE__ */ memo(({ surface, name }: TriangularBody) => triangularToSheet(surface, name));

function measure({ surface }: TriangularBody): Measures {
  const { area, centroid, pieces, borders } = measureTriangular(surface);
  const { min, max } = triangularBounds(surface);
  const length = borders.reduce((sum, border) => sum + border, 0);
  return {
    valid: isSound(surface),
    pieces,
    volume: 0,
    area,
    length,
    centroid,
    bounds: [min, max],
    faces: 1,
    edges: borders.length,
    surfaces: { freeform: 1 },
  };
}

export const triangularKind: BodyKind<TriangularBody> = {
  category: "body",
  kind: "triangular",
  plain,
  measure,
  mesh: ({ surface, name }, options) => meshTriangular(surface, options, name),
  topology({ surface, name }) {
    const { area, centroid, borders } = measureTriangular(surface);
    return {
      faces: [{ name, surface: "freeform", area, centroid }],
      edges: loopsOf(surface.twins).map((loop, index) => ({
        name: borderName(name, index),
        length: borders[index],
        midpoint: startOf(surface, loop[loop.length >> 1]),
      })),
    };
  },
  geometry: (body) => facesOf(plain(body)).map(({ surface }) => surfaceDefinition(surface, domainBox(surface))),
  bounds({ surface }) {
    const { min, max } = triangularBounds(surface);
    return [min, max];
  },
  transform: ({ surface, name }, map, rename) =>
    triangularBody(transformTriangular(surface, map), rename?.(name) ?? name),
  trimming: {
    section: ({ surface }, other, name, progress) => sectionTriangular(surface, cutterOf(other), name, progress),
    cut: ({ surface, name }, tool, near, progress) =>
      triangularBody(cutTriangular(surface, cutterOf(tool), near, progress), name),
    split: ({ surface, name }, tool, progress) =>
      splitTriangular(surface, cutterOf(tool), progress).map((piece) => triangularBody(piece, name)),
  },
};
