// Small files of our own, in the shapes that other programs write.
import { strToU8, zipSync } from "fflate";

export const bytesOf = (text: string): Uint8Array => new TextEncoder().encode(text);

/** A corner of a cube, with a volume of 1. */
const POINTS = [
  [0, 0, 0],
  [1.5, 0, 0],
  [0, 2, 0],
  [0, 0, 2],
];
const TRIANGLES = [
  [0, 2, 1],
  [0, 1, 3],
  [1, 2, 3],
  [0, 3, 2],
];

export const STL = `solid Eckstück 角
${TRIANGLES.map((corners) => `facet normal 0 0 0\n outer loop\n${corners.map((it) => `  vertex ${POINTS[it].join(" ")}\n`).join("")} endloop\nendfacet`).join("\n")}
endsolid
`;

/** An L-shaped prism of volume 4.5, with a group for each kind of face. */
export const OBJ = `# An L
mtllib absent.mtl
v 2 0 0
v 2 1 0
v 1 1 0
v 1 2 0
v 0 2 0
v 0 0 0
v 2 0 1.5
v 2 1 1.5
v 1 1 1.5
v 1 2 1.5
v 0 2 1.5
v 0 0 1.5 # the last
vn 0 0 1
g ends
usemtl red
f 6 5 4 3 2 1
f -6//1 -5//1 -4//1 \\
  -3//1 -2//1 -1//1
g sides
f 1 2 8 7
f 2 3 9 8
f 3 4 10 9
f 4 5 11 10
f 5 6 12 11
f 6 1 7 12
`;

export const CHU = `Corner
4, 4
${POINTS.map((point) => point.join(", ")).join("\n")}
${TRIANGLES.map(([a, b, c]) => [3, c + 1, b + 1, a + 1].join(", ")).join("\n")}
`;

export const CORNER_OBJECT = `<colorgroup id="7"><color color="#FF0000FF"/><color color="#0000ff"/></colorgroup>
<object id="1" pid="7" pindex="0"><mesh><vertices>
${POINTS.map(([x, y, z]) => `<vertex x="${x}" y="${y}" z="${z}"/>`).join("\n")}
</vertices><triangles>
${TRIANGLES.map(([a, b, c], index) => `<triangle v1="${a}" v2="${b}" v3="${c}"${index ? "" : ' p1="1"'}/>`).join("\n")}
</triangles></mesh></object>`;

export const modelOf = (resources: string, build = ""): string =>
  `<?xml version="1.0"?>\n<model unit="centimeter"><resources>${resources}</resources><build>${build}</build></model>`;

/** Two corners of 1 cm³, one of them mirrored. */
export const MODEL = modelOf(
  `${CORNER_OBJECT}<object id="2" name="Pair &amp; 对"><components><component objectid="1"/>
<component objectid="1" transform="-1 0 0 0 1 0 0 0 1 -1 0 0"/></components></object>`,
  '<item objectid="2" transform="0 1 0 -1 0 0 0 0 1 0 0 5"/>',
);

export function packageOf(model: string | Uint8Array, others: Record<string, string> = {}): Uint8Array {
  const parts = Object.entries({ "3D/3dmodel.model": model, ...others });
  return zipSync(Object.fromEntries(parts.map(([name, it]) => [name, typeof it === "string" ? strToU8(it) : it])), {
    level: 1,
    mtime: "2000-01-01T12:00:00",
  });
}

/** Codes and values, given with spaces between them. */
export function dxfOf(entities: string, { header = "", tables = "", blocks = "" } = {}): string {
  const sections = Object.entries({ HEADER: header, TABLES: tables, BLOCKS: blocks, ENTITIES: entities });
  return `${sections.map(([name, content]) => `0 SECTION 2 ${name} ${content} 0 ENDSEC `).join("")}0 EOF\n`.replace(
    /\s+/g,
    "\n",
  );
}

/** A 40 × 20 slot with round ends, less two round holes, half an ellipse and a parabola's segment. */
export const DXF = dxfOf(
  `0 LWPOLYLINE 8 0 90 4 70 1 10 0 20 0 10 40 20 0 42 1 10 40 20 20 10 0 20 20 42 1
  0 INSERT 2 hole 10 -2 20 10 41 2 42 2 230 -1 70 2 44 -6
  0 ELLIPSE 10 20 20 5 11 4 21 0 40 0.5 41 0 42 3.14159 0 LINE 10 16 20 5 11 24 21 5
  0 SPLINE 70 8 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 16 20 12 10 19 20 18 10 22 20 12
  0 POLYLINE 70 0 0 VERTEX 10 16 20 12 0 VERTEX 10 22 20 12.00004 0 SEQEND
  0 TEXT 1 Note 10 0 20 0 0 CIRCLE 8 guides 10 0 20 0 40 99`,
  {
    header: "9 $INSUNITS 70 4",
    tables: "0 TABLE 2 LAYER 0 LAYER 2 Guides 70 1 0 ENDTAB",
    blocks: "0 BLOCK 2 HOLE 10 5 20 5 0 ARC 10 5 20 5 40 1 50 270 51 90 0 ARC 10 5 20 5 40 1 50 90 51 270 0 ENDBLK",
  },
);

export const DXF_AREA = 800 + 100 * Math.PI - 8 * Math.PI - 4 * Math.PI - 12;
