// Writes 3MF by the core specification alone, with colours as base materials.
import type { ExportedBody } from "@knotwork/core";
import { separateLumps } from "@knotwork/meshes";
import { zipSync } from "fflate";
import { encodeLines, escapeXml, formatNumber, rowOf } from "../text-files.ts";
import { channelsOf, colorOf, PLAIN_GREY, weldedMeshOf } from "./objects.ts";

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const MANUFACTURING = "http://schemas.microsoft.com/3dmanufacturing";
const MODEL_PATH = "3D/3dmodel.model";
const MATERIALS_ID = 1;

const CONTENT_TYPES = [
  DECLARATION,
  `<Types xmlns="${PACKAGE}/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>',
  "</Types>",
];

const RELATIONSHIPS = [
  DECLARATION,
  `<Relationships xmlns="${PACKAGE}/relationships">`,
  `<Relationship Id="model" Target="/${MODEL_PATH}" Type="${MANUFACTURING}/2013/01/3dmodel"/>`,
  "</Relationships>",
];

/** An object per body that isn't empty, in millimetres. */
export function write3mf(bodies: readonly ExportedBody[], title = ""): Uint8Array {
  const parts = {
    "[Content_Types].xml": encodeLines(CONTENT_TYPES),
    "_rels/.rels": encodeLines(RELATIONSHIPS),
    [MODEL_PATH]: encodeLines(modelLines(bodies, title)),
  };
  // A fixed date, so that one part always gives the same bytes.
  return zipSync(parts, { level: 3, mtime: "2000-01-01T12:00:00" });
}

function* modelLines(bodies: readonly ExportedBody[], title: string): Generator<string> {
  const palette = new Map<string, number>();
  function materialOf(color: string | undefined): number {
    const key = colorOf(channelsOf(color) ?? PLAIN_GREY);
    if (!palette.has(key)) palette.set(key, palette.size);
    return palette.get(key) as number;
  }
  const objects = bodies
    .map((body) => ({ ...body, welded: weldedMeshOf(body) }))
    .filter(({ welded }) => welded.faceOf.length > 0)
    .map(({ name, color, welded }, index) => {
      // An object must have a material before its triangles may.
      const material = color || welded.faces.some((face) => face.color) ? materialOf(color) : undefined;
      const materials = welded.faces.map((face) => (face.color ? materialOf(face.color) : material));
      return { id: MATERIALS_ID + 1 + index, name, welded, material, materials };
    });

  yield DECLARATION;
  yield `<model unit="millimeter" xml:lang="en-US" xmlns="${MANUFACTURING}/core/2015/02">`;
  yield `<metadata name="Title">${escapeXml(title)}</metadata>`;
  yield '<metadata name="Application">Knotwork</metadata>';
  yield "<resources>";
  if (palette.size > 0) {
    yield `<basematerials id="${MATERIALS_ID}">`;
    for (const color of palette.keys()) yield `<base name="${color}" displaycolor="${color.toUpperCase()}"/>`;
    yield "</basematerials>";
  }
  for (const { id, name, welded, material, materials } of objects) {
    // 3MF allows only two triangles on an edge.
    const { positions, triangles } = separateLumps(welded);
    const paint = material === undefined ? "" : ` pid="${MATERIALS_ID}" pindex="${material}"`;
    yield `<object id="${id}" type="model" name="${escapeXml(name)}"${paint}><mesh><vertices>`;
    for (let row = 0; 3 * row < positions.length; row++) {
      const [x, y, z] = rowOf(positions, row).map(formatNumber);
      yield `<vertex x="${x}" y="${y}" z="${z}"/>`;
    }
    yield "</vertices><triangles>";
    for (const [row, face] of welded.faceOf.entries()) {
      const [a, b, c] = rowOf(triangles, row);
      const own = materials[face] === material ? "" : ` pid="${MATERIALS_ID}" p1="${materials[face]}"`;
      yield `<triangle v1="${a}" v2="${b}" v3="${c}"${own}/>`;
    }
    yield "</triangles></mesh></object>";
  }
  yield "</resources><build>";
  for (const { id } of objects) yield `<item objectid="${id}"/>`;
  yield "</build></model>";
}
