// A stack of parallel sections.
import { KnotworkError, type Progress } from "@knotwork/core/errors";
import { addScaled, type Box, boxCenter, boxDiagonal, dot, frameOf, normalize, sub, type Vec3 } from "@knotwork/math";
import { plane } from "@knotwork/surfaces";
import { bodyBox, facesOf, type SheetBody, type SolidBody, sheetFromPatches, type WireBody } from "@knotwork/topology";
import { section } from "./section.ts";

export interface Slicing {
  /** A point of the first plane. */
  readonly origin: Vec3;
  readonly normal: Vec3;
  readonly spacing: number;
  /** If absent, the planes go both ways from the origin, right across the body. */
  readonly count?: number;
}

export interface Slice {
  /** How many spacings the plane lies from the origin, along the normal. */
  readonly level: number;
  readonly wire: WireBody;
}

const MAX_SLICES = 10_000;

/** The sections that aren't empty, rising along the normal. Edges are named `name/<level>/<face>/plane`. */
export function sliceBody(body: SolidBody | SheetBody, slicing: Slicing, name: string, progress?: Progress): Slice[] {
  const { origin, spacing, count } = slicing;
  const normal = normalize(slicing.normal);
  if (!(spacing > 0 && spacing < Infinity && dot(normal, normal) > 0)) {
    throw new KnotworkError("invalid-argument", "Slices need a spacing above 0, and a normal of some length.");
  }
  if (facesOf(body).length === 0) return [];
  const box = bodyBox(body);
  const [centre, size] = [boxCenter(box), boxDiagonal(box)];
  const height = dot(sub(centre, origin), normal);
  const reach = halfDepth(box, normal);
  const first = Math.max(Math.floor((height - reach) / spacing), count === undefined ? -Infinity : 0);
  const last = Math.min(Math.ceil((height + reach) / spacing), (count ?? Infinity) - 1);
  if (last - first >= MAX_SLICES) {
    const message = `That makes ${last - first + 1} slices, and the limit is ${MAX_SLICES}. Widen the spacing.`;
    throw new KnotworkError("too-complex", message, { argument: "spacing" });
  }
  const slices: Slice[] = [];
  for (let level = first; level <= last; level++) {
    progress?.((level - first) / (last - first + 1));
    const surface = plane(frameOf(addScaled(centre, normal, level * spacing - height), normal));
    const knife = sheetFromPatches([{ surface, box: { uFrom: -size, uTo: size, vFrom: -size, vTo: size } }], "plane");
    const wire = section(body, knife, `${name}/${level}`);
    if (wire.edges.length > 0) slices.push({ level, wire });
  }
  return slices;
}

function halfDepth({ min, max }: Box, direction: Vec3): number {
  return direction.reduce((sum, part, axis) => sum + (Math.abs(part) * (max[axis] - min[axis])) / 2, 0);
}
