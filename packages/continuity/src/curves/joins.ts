// Where the ends of curves meet, and how smoothly.
import { curveDerivatives, curveTangent, type NurbsCurve, segmentLength, segmentToNurbs } from "@knotwork/curves";
import { BoxTree, boxOfPoints, distance, dot, growBox, negate, norm, reject, scale, type Vec3 } from "@knotwork/math";
import type { Body, Edge } from "@knotwork/topology";
import { angleBetween, type JoinReport, reportOfSamples } from "../joins/measure.ts";
import { curvatureScale, type JoinErrors } from "../limits.ts";

/** An edge of a wire as NURBS. Matching replaces the curve. */
export interface Strand {
  readonly body: string;
  readonly name: string;
  readonly edge: Edge;
  readonly length: number;
  curve: NurbsCurve;
}

export interface Tip {
  readonly strand: Strand;
  readonly atEnd: boolean;
}

export interface TipShape {
  readonly point: Vec3;
  /** Unit, and into the curve. */
  readonly inward: Vec3;
  /** The curvature vector. */
  readonly bend: Vec3;
}

export type CurveJoin = readonly [Tip, Tip];

/** However far the search goes, a gap is at most this share of the shorter curve. */
const WIDEST_GAP = 0.1;

export function strandsOf(bodies: ReadonlyMap<string, Body>): Strand[] {
  return [...bodies].flatMap(([id, body]) =>
    body.kind !== "wire"
      ? []
      : body.edges.map((edge, i) => ({
          body: id,
          name: body.edges.length === 1 ? id : body.names[i],
          edge,
          length: segmentLength(edge),
          curve: segmentToNurbs(edge),
        })),
  );
}

export function shapeOfTip({ strand: { curve }, atEnd }: Tip): TipShape {
  const t = curve.knots[atEnd ? curve.knots.length - 1 : 0];
  const open = { ...curve, closed: false };
  const [point, velocity, acceleration] = curveDerivatives(open, t, 2);
  const tangent = curveTangent(open, t, atEnd ? "before" : "after");
  const square = dot(velocity, velocity);
  const bend = scale(reject(acceleration, tangent), square > 0 ? 1 / square : 0);
  return { point, inward: atEnd ? negate(tangent) : tangent, bend };
}

/** Each end joins at most one other: of those in reach, the one that continues it most nearly. */
export function curveJoins(strands: readonly Strand[], searchDistance: number): CurveJoin[] {
  const tips = strands.flatMap((strand) =>
    strand.edge.start ? [false, true].map((atEnd) => ({ strand, atEnd })) : [],
  );
  const shapes = tips.map(shapeOfTip);
  const boxes = shapes.map(({ point }) => growBox(boxOfPoints([point]), searchDistance / 2));
  const tree = new BoxTree(boxes);
  const pairs = boxes.flatMap((box, i) =>
    tree.search(box).flatMap((j) => {
      const reach = Math.min(searchDistance, WIDEST_GAP * Math.min(tips[i].strand.length, tips[j].strand.length));
      const gap = distance(shapes[i].point, shapes[j].point);
      return j > i && gap <= reach ? [{ i, j, misfit: gap / reach + dot(shapes[i].inward, shapes[j].inward) }] : [];
    }),
  );
  const partners = new Map<number, number>();
  for (const { i, j } of pairs.toSorted((first, second) => first.misfit - second.misfit)) {
    if (!partners.has(i) && !partners.has(j)) partners.set(i, j).set(j, i);
  }
  return pairs.filter(({ i, j }) => partners.get(i) === j).map(({ i, j }) => [tips[i], tips[j]]);
}

export function reportCurveJoin(join: CurveJoin, limits: JoinErrors): JoinReport {
  const [a, b] = join.map(shapeOfTip);
  const [first, second] = join.map(({ strand }) => strand);
  const sample = {
    point: a.point,
    along: 0,
    gap: distance(a.point, b.point),
    angle: angleBetween(a.inward, negate(b.inward)),
    curvature: distance(a.bend, b.bend) / curvatureScale(norm(a.bend), norm(b.bend)),
  };
  return reportOfSamples([first.name, second.name], [first.body, second.body], [sample], limits);
}
