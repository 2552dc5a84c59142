// Flat polygons in space.
import { add, cross, dot, frameOf, norm, sub, toLocal, type Vec3 } from "@knotwork/math";
import earcut from "earcut";

/** Along the normal, and as long as twice the area; right for concave polygons too. */
export function polygonArea(corners: readonly Vec3[]): Vec3 {
  let area: Vec3 = [0, 0, 0];
  for (let i = 2; i < corners.length; i++) {
    area = add(area, cross(sub(corners[i - 1], corners[0]), sub(corners[i], corners[0])));
  }
  return area;
}

/** Triangles that fill a polygon and wind as it does, as positions in its corners followed by those of its holes. */
export function triangulatePolygon(outline: readonly Vec3[], holes: readonly (readonly Vec3[])[] = []): number[] {
  const normal = polygonArea(outline);
  const facing = (a: Vec3, b: Vec3, c: Vec3): number => dot(cross(sub(b, a), sub(c, a)), normal);
  const fan = outline.slice(2).map((_, index) => [0, index + 1, index + 2]);
  const fans = norm(normal) === 0 || fan.every(([a, b, c]) => facing(outline[a], outline[b], outline[c]) > 0);
  if (fans && holes.length === 0) return fan.flat();

  const frame = frameOf(outline[0], normal);
  const points = [outline, ...holes].flat();
  let count = outline.length;
  const starts = holes.map(({ length }) => {
    count += length;
    return count - length;
  });
  const corners = earcut(
    points.flatMap((point) => toLocal(frame, point).slice(0, 2)),
    starts,
  );
  let winding = 0;
  for (let i = 0; i < corners.length; i += 3) {
    winding += facing(points[corners[i]], points[corners[i + 1]], points[corners[i + 2]]);
  }
  return winding < 0 ? corners.reverse() : corners;
}
