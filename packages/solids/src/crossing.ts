// Finds what the full checker doesn't look for: a face that crosses itself, or a neighbour far from their edge.
// A mesh proposes the places, and the exact surfaces decide. A crossing shallower than the mesh's chords can escape.
import {
  BoxTree,
  boxOfPoints,
  cross,
  dot,
  LINEAR_RESOLUTION,
  lerp,
  normalize,
  sub,
  type Vec3,
  vectorAt,
} from "@knotwork/math";
import { nearestOnSurface, nearestOnSurfaceFrom } from "@knotwork/surfaces";
import { meshBody } from "@knotwork/tessellation";
import { edgesOf, type Face, type Fault, namesOf, type SolidBody } from "@knotwork/topology";

interface Facet {
  readonly corners: readonly Vec3[];
  readonly normal: Vec3;
  readonly face: Face;
}

/** A crossing counts when it is this many times deeper than the gaps that the body's edges allow. */
const DEPTH = 8;

export function findCrossing(body: SolidBody): Fault | undefined {
  const facets = facetsOf(body);
  const depth = DEPTH * edgesOf(body).reduce((most, edge) => Math.max(most, edge.tolerance), LINEAR_RESOLUTION);
  const boxes = facets.map(({ corners }) => boxOfPoints(corners));
  const tree = new BoxTree(boxes);
  for (const [index, facet] of facets.entries()) {
    for (const other of tree.search(boxes[index])) {
      const { corners } = facets[other];
      for (let side = 0; side < 3 && other !== index; side++) {
        const [from, to] = [corners[side], corners[(side + 1) % 3]];
        const point = piercing(facet, from, to, depth);
        if (point && straddles(facet, from, to, depth))
          return { message: "It passes through itself.", face: facet.face, point };
      }
    }
  }
  return undefined;
}

function facetsOf(body: SolidBody): Facet[] {
  const { positions, triangles, faces } = meshBody(body);
  const facesByName = new Map([...namesOf(body).faces].map(([face, name]) => [name, face]));
  return faces.flatMap(({ name, start, count }) =>
    Array.from({ length: count }, (_, offset) => {
      const corners = [0, 1, 2].map((corner) => vectorAt(positions, 3 * triangles[3 * (start + offset) + corner]));
      const normal = normalize(cross(sub(corners[1], corners[0]), sub(corners[2], corners[0])));
      return { corners, normal, face: facesByName.get(name) as Face };
    }),
  );
}

const lieApart = (a: number, b: number, depth: number): boolean => Math.min(a, b) < -depth && Math.max(a, b) > depth;

function piercing({ corners, normal }: Facet, from: Vec3, to: Vec3, depth: number): Vec3 | undefined {
  const fromHeight = dot(from, normal) - dot(corners[0], normal);
  const toHeight = dot(to, normal) - dot(corners[0], normal);
  if (!lieApart(fromHeight, toHeight, depth)) return undefined;
  const point = lerp(from, to, fromHeight / (fromHeight - toHeight));
  const isInside = corners.every(
    (corner, i) => dot(cross(normalize(sub(corners[(i + 1) % 3], corner)), sub(point, corner)), normal) > depth,
  );
  return isInside ? point : undefined;
}

/** Whether two points lie on opposite sides of the exact surface, as it runs near the facet. */
function straddles({ corners, face }: Facet, from: Vec3, to: Vec3, depth: number): boolean {
  const { u, v } = nearestOnSurface(face.surface, corners[0]);
  const [fromHeight, toHeight] = [from, to].map((point) => {
    const foot = nearestOnSurfaceFrom(face.surface, point, u, v);
    return dot(sub(point, foot.point), foot.normal);
  });
  return lieApart(fromHeight, toHeight, depth);
}
