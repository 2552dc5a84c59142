// Normals at the data points.
import { add, addScaled, cross, dot, frameOf, norm, normalize, sub, toLocal, type Vec3 } from "@knotwork/math";
import { type Buckets, bucketsOf, nextEdge, previousEdge, triangleOf } from "../surface/half-edges.ts";
import { fitNormal } from "./local-fit.ts";
import { areaVector, pointOf } from "./scan.ts";

/** A fit reaches out to the next ring unless it has this many neighbours. */
const ENOUGH_NEIGHBOURS = 16;

/** Where two averages of the triangles' normals agree to less than this cosine, small noisy triangles are at work. */
const AGREEMENT = 0.9;

/** A normal should lean no further than this cosine from any triangle at its point. */
const LEAST_FACING = 0.1;

const LEANING_STEPS = 200;

/** The triangles round each point. */
export class Fans {
  private readonly points: Float64Array;
  private readonly triangles: Uint32Array;
  private readonly leaving: Buckets;
  private readonly listedFor: Int32Array;

  constructor(points: Float64Array, triangles: Uint32Array) {
    this.points = points;
    this.triangles = triangles;
    this.leaving = bucketsOf(triangles.length, points.length / 3, (edge) => triangles[edge]);
    this.listedFor = new Int32Array(points.length / 3).fill(-1);
  }

  /** The normal of a small surface that is fitted to the neighbours. Exact on a plane and on a sphere. */
  estimate(vertex: number): Vec3 {
    const { points, triangles } = this;
    const origin = pointOf(points, vertex);
    let sum: Vec3 = [0, 0, 0];
    let area = sum;
    for (const edge of this.edgesFrom(vertex)) {
      const a = sub(pointOf(points, triangles[nextEdge(edge)]), origin);
      const b = sub(pointOf(points, triangles[previousEdge(edge)]), origin);
      area = add(area, cross(a, b));
      // Max's weights, which are exact on a sphere.
      sum = addScaled(sum, cross(a, b), 1 / (dot(a, a) * dot(b, b)));
    }
    if (norm(sum) === 0) return sum;
    const ring = this.neighbours(vertex, [vertex]);
    const around = ring.length >= ENOUGH_NEIGHBOURS ? ring : [...ring, ...this.neighbours(vertex, ring)];
    const frame = frameOf(origin, dot(normalize(sum), normalize(area)) > AGREEMENT || norm(area) === 0 ? sum : area);
    return fitNormal(
      frame,
      around.map((other) => toLocal(frame, pointOf(points, other))),
      ring.length,
      ring.length > this.edgesFrom(vertex).length,
    );
  }

  /** The least cosine between a direction and the triangles at a point, and the normal of that triangle. */
  worstFacing(vertex: number, direction: Vec3): { cosine: number; normal: Vec3 } {
    let worst = { cosine: Infinity, normal: direction };
    for (const edge of this.edgesFrom(vertex)) {
      const normal = normalize(areaVector(this.points, this.triangles, triangleOf(edge)));
      if (dot(normal, direction) < worst.cosine) worst = { cosine: dot(normal, direction), normal };
    }
    return worst;
  }

  /** The normal, leant towards any triangle at the point that it would see from behind. */
  leant(vertex: number, normal: Vec3): Vec3 {
    let best = { cosine: -Infinity, normal };
    for (let step = 0, tried = normal; step < LEANING_STEPS && best.cosine < LEAST_FACING; step++) {
      const worst = this.worstFacing(vertex, tried);
      if (worst.cosine > best.cosine) best = { cosine: worst.cosine, normal: tried };
      tried = normalize(addScaled(tried, worst.normal, 1 / (step + 8)));
    }
    return best.normal;
  }

  private edgesFrom(vertex: number): Uint32Array {
    return this.leaving.members.subarray(this.leaving.starts[vertex], this.leaving.starts[vertex + 1]);
  }

  /** The points next to `inner` that haven't been listed for `vertex` yet. A hub among its neighbours is passed over. */
  private neighbours(vertex: number, inner: readonly number[]): number[] {
    const found: number[] = [];
    const list = (other: number): void => {
      if (this.listedFor[other] !== vertex) found.push(other);
      this.listedFor[other] = vertex;
    };
    this.listedFor[vertex] = vertex;
    for (const from of inner) {
      const edges = this.edgesFrom(from);
      if (from !== vertex && edges.length > 2 * ENOUGH_NEIGHBOURS) continue;
      for (const edge of edges) {
        list(this.triangles[nextEdge(edge)]);
        list(this.triangles[previousEdge(edge)]);
      }
    }
    return found;
  }
}
