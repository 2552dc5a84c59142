// What every result must obey. Each law returns what is wrong, or nothing.
import type { Mesh } from "@knotwork/core";
import { addScaled, boxDiagonal, cross, dot, LINEAR_RESOLUTION, sub, type Vec3, vectorAt } from "@knotwork/math";
import { meshBody } from "@knotwork/tessellation";
import { bodyBox, enclosedBy, faceProperties, facesOf, interiorPoints, type SolidBody } from "@knotwork/topology";
import { findFaults, locatePoint } from "@knotwork/trimming";
import type { Dice } from "./dice.ts";
import type { Field } from "./shapes.ts";

export const volumeOf = (body: SolidBody): number => enclosedBy(facesOf(body)).volume;

const areaOf = (body: SolidBody): number => facesOf(body).reduce((sum, face) => sum + faceProperties(face).area, 0);

export function validity(body: SolidBody): string | undefined {
  const [fault] = findFaults(body);
  return fault && `invalid: ${fault.message}`;
}

/** Faces within tolerance of each other become one, so a result may be off by a skin of this thickness. */
const SKIN = 4 * LINEAR_RESOLUTION;
const RELATIVE_ERROR = 1e-7;

export function equalVolumes(law: string, left: readonly SolidBody[], right: readonly SolidBody[]): string | undefined {
  const [a, b] = [left, right].map((bodies) => bodies.reduce((sum, body) => sum + volumeOf(body), 0));
  const area = Math.max(...[...left, ...right].map(areaOf));
  return Math.abs(a - b) <= RELATIVE_ERROR * Math.max(a, b) + SKIN * area
    ? undefined
    : `volume: ${law} gives ${a} and ${b}`;
}

const SCATTERED_POINTS = 8;
/** Points closer than this to a boundary may fall either way. */
const MARGIN = 25 * LINEAR_RESOLUTION;

/** Volumes still add up when an intersection is missed altogether, so points beside each face are classified too. */
export function membership(
  body: SolidBody,
  operands: readonly SolidBody[],
  field: Field,
  dice: Dice,
): string | undefined {
  const { min, max } = bodyBox(operands[0]);
  const size = boxDiagonal({ min, max });
  const points = Array.from(
    { length: SCATTERED_POINTS },
    (): Vec3 => [dice.between(min[0], max[0]), dice.between(min[1], max[1]), dice.between(min[2], max[2])],
  );
  for (const face of new Set([body, ...operands].flatMap(facesOf))) {
    const [foot] = interiorPoints(face);
    const step = dice.magnitude(4 * MARGIN, Math.max(8 * MARGIN, size / 100));
    if (foot) points.push(addScaled(foot.point, foot.normal, step), addScaled(foot.point, foot.normal, -step));
  }
  for (const point of points) {
    const depth = field(point);
    if (!(Math.abs(depth) > MARGIN)) continue;
    const { side } = locatePoint(body, point);
    if (side !== (depth < 0 ? "inside" : "outside"))
      return `membership: [${point.join(", ")}] is ${side}, at a depth of ${-depth}`;
  }
  return undefined;
}

/** The chord error, as a share of the body's diagonal. */
const MESH_TOLERANCE = 1e-3;

export function meshing(body: SolidBody): string | undefined {
  if (body.solids.length === 0) return undefined;
  const tolerance = Math.max(MESH_TOLERANCE * boxDiagonal(bodyBox(body)), 10 * LINEAR_RESOLUTION);
  const { volume, openEdges } = measureMesh(meshBody(body, { tolerance }));
  if (openEdges > 0) return `mesh: ${openEdges} open edges`;
  const exact = volumeOf(body);
  return Math.abs(volume - exact) <= tolerance * areaOf(body) ? undefined : `mesh: encloses ${volume}, not ${exact}`;
}

function measureMesh({ positions, triangles }: Mesh): { volume: number; openEdges: number } {
  const welded = new Map<string, number>();
  const ids = Array.from({ length: positions.length / 3 }, (_, vertex) => {
    const key = vectorAt(positions, 3 * vertex).join();
    if (!welded.has(key)) welded.set(key, vertex);
    return welded.get(key) as number;
  });
  const balance = new Map<number, number>();
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      sub(vectorAt(positions, 3 * triangles[at + corner]), vectorAt(positions, 0)),
    );
    volume += dot(a, cross(b, c)) / 6;
    for (let corner = 0; corner < 3; corner++) {
      const [from, to] = [ids[triangles[at + corner]], ids[triangles[at + ((corner + 1) % 3)]]];
      const key = Math.min(from, to) * ids.length + Math.max(from, to);
      balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
    }
  }
  return { volume, openEdges: [...balance.values()].filter((count) => count !== 0).length };
}
