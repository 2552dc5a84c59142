// Cuts a sketch's curves wherever they meet, so that the pieces touch only at their ends.
import { KnotworkError } from "@knotwork/core/errors";
import { curvePoint, nearestOnCurve, type Segment, segmentBox } from "@knotwork/curves";
import { type CurveCurveIntersection, intersectCurveItself, intersectCurves } from "@knotwork/intersection";
import { appendTo, BoxTree, clusterPoints, distance, growBox, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";

/** Two curves touch within the sum of their tolerances. */
export const TOUCH = 2 * LINEAR_RESOLUTION;

/** Crossings can grow with the square of the curves. A fine mesh of 500 lines each way stays below this. */
const MAX_CUTS = 1_000_000;

/** Shares of a stretch at which to sample it, chosen so that no symmetric drawing has a crossing at both. */
const PROBES = [0.37, 0.71];

export interface Node {
  readonly point: Vec3;
}

export interface Piece extends Segment {
  /** The positions of the curves that run along it. It is a stretch of the first. */
  readonly owners: number[];
  readonly start: Node;
  readonly end: Node;
}

export interface CutCurves {
  readonly pieces: readonly Piece[];
  /** For each curve. A closed curve has one node twice. */
  readonly ends: readonly (readonly [Node, Node])[];
}

/** Parameters on two curves. */
type Contact = readonly [number, number];

export function cutCurves(segments: readonly Segment[]): CutCurves {
  const cuts = segments.flatMap(({ curve, from, to }, owner) =>
    [from, to].map((t) => ({ owner, t, point: curvePoint(curve, t) })),
  );
  function cut(owner: number, other: number, [t, s]: Contact): void {
    const point = curvePoint(segments[owner].curve, t);
    if (cuts.push({ owner, t, point }, { owner: other, t: s, point }) <= MAX_CUTS) return;
    throw new KnotworkError(
      "too-complex",
      `The sketch's curves meet over ${MAX_CUTS / 2} times. Split it into several.`,
    );
  }
  for (const [a, b] of nearPairs(segments))
    for (const contact of contacts(segments[a], segments[b])) cut(a, b, contact);
  segments.forEach((segment, owner) => {
    for (const contact of contactsOf(intersectCurveItself(segment, TOUCH))) cut(owner, owner, contact);
  });

  const firsts = clusterPoints(
    cuts.map(({ point }) => point),
    TOUCH,
  );
  const stops = segments.map((): { t: number; node: Node }[] => []);
  cuts.forEach(({ owner, t }, position) => {
    stops[owner].push({ t, node: cuts[firsts[position]] });
  });

  const pieces: Piece[] = [];
  const piecesAt = new Map<Node, Piece[]>();
  segments.forEach(({ curve }, owner) => {
    const sorted = stops[owner].sort((a, b) => a.t - b.t);
    let last = sorted[0];
    for (const stop of sorted) {
      const piece = { curve, from: last.t, to: stop.t, owners: [owner], start: last.node, end: stop.node };
      if (piece.start === piece.end && probe(piece).every((point) => distance(point, stop.node.point) <= 2 * TOUCH))
        continue;
      last = stop;
      const twin = piecesAt.get(piece.start)?.find((other) => repeats(piece, other));
      if (twin) {
        twin.owners.push(owner);
        continue;
      }
      pieces.push(piece);
      for (const node of [piece.start, piece.end]) appendTo(piecesAt, node, piece);
    }
  });
  return { pieces, ends: segments.map((_, owner) => [cuts[firsts[2 * owner]], cuts[firsts[2 * owner + 1]]]) };
}

const probe = ({ curve, from, to }: Segment): Vec3[] =>
  PROBES.map((share) => curvePoint(curve, from + share * (to - from)));

const liesOn = (stretch: Segment, other: Segment): boolean =>
  probe(stretch).every((point) => nearestOnCurve(other, point).distance <= TOUCH);

function repeats(piece: Piece, other: Piece): boolean {
  return (other.start === piece.start ? other.end : other.start) === piece.end && liesOn(piece, other);
}

function* nearPairs(segments: readonly Segment[]): Generator<[number, number]> {
  const boxes = segments.map((segment) => growBox(segmentBox(segment), TOUCH));
  const tree = new BoxTree(boxes);
  for (let a = 0; a < boxes.length; a++) {
    for (const b of tree.search(boxes[a])) if (a < b) yield [a, b];
  }
}

/** Ends come first: where curves meet at a shallow angle, the end is the point that the user meant. */
function contacts(a: Segment, b: Segment): Contact[] {
  if (circlesApart(a, b)) return [];
  const found = contactsOf(intersectCurves(a, b, TOUCH));
  if (found.length === 0) return [];
  const atEnds = [...endsOn(a, b), ...endsOn(b, a).map(([s, t]): Contact => [t, s])];
  const isNew = ([t]: Contact) => !atEnds.some(([end]) => liesOn({ curve: a.curve, from: end, to: t }, b));
  return [...atEnds, ...found.filter(isNew)];
}

/** The boxes of concentric rings all overlap, so that pair must be cheap. */
function circlesApart({ curve: a }: Segment, { curve: b }: Segment): boolean {
  if (a.kind !== "circle" || b.kind !== "circle") return false;
  return distance(a.frame.origin, b.frame.origin) < Math.abs(a.radius - b.radius) - TOUCH;
}

function endsOn(segment: Segment, other: Segment): Contact[] {
  return [segment.from, segment.to].flatMap((t): Contact[] => {
    const foot = nearestOnCurve(other, curvePoint(segment.curve, t));
    return foot.distance <= TOUCH ? [[t, foot.t]] : [];
  });
}

function contactsOf({ points, overlaps }: CurveCurveIntersection): Contact[] {
  return [
    ...points.map(({ t, s }): Contact => [t, s]),
    ...overlaps.flatMap(({ from, to, otherFrom, otherTo }): Contact[] => [
      [from, otherFrom],
      [to, otherTo],
    ]),
  ];
}
