// Of faces that meet only at edges, those that part what is enclosed at least once from what is not.
import { DisjointSets, distance, dot, normalize } from "@knotwork/math";
import { type Face, faceNormal, interiorPoints, pointAt, usesByEdge } from "@knotwork/topology";
import { unresolvedContact } from "../limits.ts";
import { netExits, PointLocator, RAYS } from "../locate-point.ts";
import { faceLooseness } from "../reach.ts";

/** Of faces that coincide, one is kept: a `preferred` one if there is any. */
export function outerSkin(faces: readonly Face[], preferred: (face: Face) => boolean): Face[] {
  const patches = new DisjointSets<Face>();
  for (const uses of usesByEdge(faces).values()) if (uses.length === 2) patches.join(uses[0].face, uses[1].face);
  const locator = new PointLocator(faces);
  const kept = new Set(patches.groups(faces).flatMap((patch) => (isOnSkin(patch, locator, preferred) ? patch : [])));
  return faces.filter((face) => kept.has(face));
}

/** The least cosine between a ray and the normal of the face that it leaves. */
const STEEP = 0.3;

/** A patch hangs together through edges with two faces, so one sample speaks for all of it. */
function isOnSkin(patch: readonly Face[], locator: PointLocator, preferred: (face: Face) => boolean): boolean {
  for (const face of patch) {
    for (const { point, u, v } of interiorPoints(face)) {
      const normal = faceNormal(face, u, v);
      for (const ray of RAYS) {
        const direction = normalize(ray);
        const slope = dot(direction, normal);
        const crossings = Math.abs(slope) > STEEP ? locator.crossings(point, direction) : undefined;
        const stack = crossings?.filter((crossing) => distance(crossing.point, point) <= 8 * faceLooseness(face));
        if (!crossings || !stack?.some((crossing) => crossing.face === face)) continue;
        const [behind, ahead] = [netExits(crossings), netExits(crossings) - netExits(stack)];
        const [inner, outer] = slope > 0 ? [behind, ahead] : [ahead, behind];
        const alike = stack.filter(({ exits }) => exits === slope > 0).map((crossing) => crossing.face);
        return inner >= 1 && outer <= 0 && (alike.find(preferred) ?? alike[0]) === face;
      }
    }
  }
  const [{ names, loops }] = patch;
  throw unresolvedContact(
    `A piece of the face "${names[0]}" is too thin to place`,
    pointAt(loops[0].coedges[0].edge, 0.5),
  );
}
