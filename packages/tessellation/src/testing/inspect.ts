// Judges a mesh against the exact body, by a route that the mesher doesn't use.
import type { Mesh } from "@knotwork/core";
import { add, cross, degrees, distance, dot, norm, normalize, scale, sub, type Vec3, vectorAt } from "@knotwork/math";
import { nearestOnSurface } from "@knotwork/surfaces";
import { type Body, facesOf } from "@knotwork/topology";

export interface Findings {
  triangles: number;
  /** Directed sides that lack their opposite, once the given edge lines of a sheet are set aside. */
  openSides: number;
  area: number;
  volume: number;
  /** The area of the triangles that face inwards. */
  foldedArea: number;
  /** The greatest distance of a probe in a triangle from its surface. */
  chordError: number;
  /** The greatest angle between two corners' normals, in degrees. */
  turn: number;
  /** The greatest angle between a facet and its surface, in degrees. */
  tilt: number;
}

const PROBES = [
  [1 / 3, 1 / 3],
  [0.5, 0.5],
  [0.5, 0],
  [0, 0.5],
  [0.25, 0],
  [0.75, 0],
  [0.5, 0.25],
];
/** Narrower triangles have no direction to speak of. */
const MIN_WIDTH = 1e-6;

const angle = (a: Vec3, b: Vec3): number => degrees(Math.atan2(norm(cross(a, b)), dot(a, b)));

export function inspect(body: Body, mesh: Mesh): Findings {
  const found = {
    triangles: mesh.triangles.length / 3,
    area: 0,
    volume: 0,
    foldedArea: 0,
    chordError: 0,
    turn: 0,
    tilt: 0,
  };
  for (const [index, { surface, flipped }] of facesOf(body).entries()) {
    const { start, count } = mesh.faces[index];
    for (let triangle = start; triangle < start + count; triangle++) {
      const offsets = [0, 1, 2].map((corner) => 3 * mesh.triangles[3 * triangle + corner]);
      const [a, b, c] = offsets.map((offset) => vectorAt(mesh.positions, offset));
      const normals = offsets.map((offset) => vectorAt(mesh.normals, offset));
      const doubled = cross(sub(b, a), sub(c, a));
      const feet = PROBES.map(([s, t]) =>
        nearestOnSurface(surface, add(a, add(scale(sub(b, a), s), scale(sub(c, a), t)))),
      );
      const tilt = angle(normalize(doubled), scale(feet[0].normal, flipped ? -1 : 1));
      found.area += norm(doubled) / 2;
      found.volume += dot(sub(a, vectorAt(mesh.positions, 0)), doubled) / 6;
      found.chordError = Math.max(found.chordError, ...feet.map((foot) => foot.distance));
      found.turn = Math.max(found.turn, ...normals.map((normal, corner) => angle(normal, normals[(corner + 1) % 3])));
      if (norm(doubled) < MIN_WIDTH * Math.max(distance(a, b), distance(a, c))) continue;
      found.tilt = Math.max(found.tilt, tilt);
      if (tilt > 90) found.foldedArea += norm(doubled) / 2;
    }
  }
  return { ...found, openSides: openSides(body, mesh) };
}

function openSides(body: Body, { positions, triangles, edgePoints, edges }: Mesh): number {
  const balance = new Map<string, number>();
  const sideOf = (from: string, to: string): string => (from < to ? `${from}|${to}` : `${to}|${from}`);
  for (let corner = 0; corner < triangles.length; corner++) {
    const following = corner % 3 === 2 ? corner - 2 : corner + 1;
    const [from, to] = [corner, following].map((it) => vectorAt(positions, 3 * triangles[it]).join());
    if (from !== to) balance.set(sideOf(from, to), (balance.get(sideOf(from, to)) ?? 0) + (from < to ? 1 : -1));
  }
  for (const { start, count } of body.kind === "sheet" ? edges : []) {
    for (let point = start + 1; point < start + count; point++) {
      const side = sideOf(vectorAt(edgePoints, 3 * point - 3).join(), vectorAt(edgePoints, 3 * point).join());
      if (Math.abs(balance.get(side) ?? 0) === 1) balance.delete(side);
    }
  }
  return [...balance.values()].filter((count) => count !== 0).length;
}
