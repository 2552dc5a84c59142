import type { Measures } from "@knotwork/core";
import { add, addScaled, boxCenter, distance, dot, norm, sub, type Vec3, vectorAt } from "@knotwork/math";
import { isClosed } from "./adjacency.ts";
import { areaVector, cornersOf, type MeshBody, meshBox } from "./body.ts";
import { edgeLines } from "./shading.ts";
import { invertedShells, shellsOf } from "./shells.ts";

/** A mesh is valid when it is closed and faces outwards. An open one has no volume, and the centroid of its area. */
export function measureMesh(body: MeshBody): Measures {
  const box = meshBox(body);
  const base = boxCenter(box);
  const closed = isClosed(body);
  let [area, mass] = [0, 0];
  let moment: Vec3 = [0, 0, 0];
  for (let triangle = 0; triangle < body.faceOf.length; triangle++) {
    const [a, b, c] = cornersOf(body, triangle).map((corner) => sub(corner, base));
    const vector = areaVector(body, triangle);
    const weight = closed ? dot(vector, a) / 6 : norm(vector) / 2;
    area += norm(vector) / 2;
    mass += weight;
    moment = addScaled(moment, add(add(a, b), c), weight / (closed ? 4 : 3));
  }
  const { edges, edgePoints } = edgeLines(body);
  let length = 0;
  for (const { start, count } of edges) {
    for (let point = start + 1; point < start + count; point++) {
      length += distance(vectorAt(edgePoints, 3 * point - 3), vectorAt(edgePoints, 3 * point));
    }
  }
  return {
    valid: closed && invertedShells(body).size === 0,
    pieces: shellsOf(body).filter((shell) => !shell.closed || shell.volume >= 0).length,
    volume: closed ? mass : 0,
    area,
    length,
    centroid: mass === 0 ? base : addScaled(base, moment, 1 / mass),
    bounds: [box.min, box.max],
    faces: body.faces.length,
    edges: edges.length,
    surfaces: body.faces.length === 0 ? {} : { freeform: body.faces.length },
  };
}
