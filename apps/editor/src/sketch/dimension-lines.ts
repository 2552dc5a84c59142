// Where a dimension's label and lines go.
import { memo, type Vec2 } from "@knotwork/math";
import { AXES } from "@knotwork/sketch";
import {
  cross,
  dot,
  footOnLine,
  gap,
  type Line,
  leftOf,
  middle,
  minus,
  plus,
  pointsOf,
  polar,
  SAME,
  towards,
} from "./plane.ts";
import type { Rule, Sheet } from "./sheet.ts";

export interface DimensionLines {
  readonly label: Vec2;
  /** The line with arrows at its ends. */
  readonly span: readonly Vec2[];
  readonly leaders: readonly (readonly Vec2[])[];
}

const ARC_CHORDS = 24;

/** A point, or the centre of something round. */
export function placeOf(sheet: Sheet, name: string): Vec2 | undefined {
  const entity = sheet.entity(name);
  return entity ? pointsOf(entity).center : sheet.point(name);
}

/** Nothing for parallel lines. */
export function crossingOf(a: Line, b: Line): Vec2 | undefined {
  const [u, v] = [towards(a.from, a.to), towards(b.from, b.to)];
  return Math.abs(cross(u, v)) < SAME ? undefined : plus(a.from, u, cross(minus(b.from, a.from), v) / cross(u, v));
}

/** An axis comes first, as it has no middle to measure from. */
const linesOf = (sheet: Sheet, { of }: Rule): Line[] =>
  of
    .toSorted((a, b) => Number(b in AXES) - Number(a in AXES))
    .map((name) => sheet.entity(name))
    .filter((entity) => entity?.type === "line");

/** The two points between which a length is measured. A radius or an angle has one point twice. */
function endsOf(sheet: Sheet, rule: Rule): [Vec2, Vec2] {
  if (rule.type === "offset") return sheet.across(rule);
  const [line, other] = linesOf(sheet, rule);
  const [first, second = first] = rule.of.map((name) => placeOf(sheet, name)).filter((it) => it !== undefined);
  if (!line) return [first, second];
  if (!other) return first ? [footOnLine(line, first), first] : [line.from, line.to];
  const crossing = rule.type === "angle" ? crossingOf(line, other) : undefined;
  const half = middle(other.from, other.to);
  return crossing ? [crossing, crossing] : [footOnLine(line, half), half];
}

/** The point from which a rule's `label` is counted. The rule must suit the sheet. */
export const anchorOf = (sheet: Sheet, rule: Rule): Vec2 => middle(...endsOf(sheet, rule));

/** `margin` is how far out a label goes that was never placed. */
export function dimensionLines(sheet: Sheet, rule: Rule, margin: number): DimensionLines {
  const [from, to] = endsOf(sheet, rule);
  const anchor = middle(from, to);
  const size = sheet.measure(rule) ?? 0;
  if (rule.type === "radius" || rule.type === "diameter") {
    const radius = rule.type === "radius" ? size : size / 2;
    const round = sheet.entity(rule.of[0]);
    const outwards = round?.type === "arc" ? towards(anchor, round.through) : polar([0, 0], 1, Math.PI / 4);
    const label = rule.label ? plus(anchor, rule.label) : plus(anchor, outwards, radius + margin);
    const out = gap(anchor, label) > SAME ? towards(anchor, label) : outwards;
    const rim = plus(anchor, out, radius);
    return { label, span: [plus(anchor, out, radius - size), rim], leaders: [[rim, label]] };
  }
  if (rule.type === "angle") return angleLines(sheet, rule, anchor, margin);
  const slanted = gap(from, to) > SAME ? towards(from, to) : ([1, 0] as const);
  const along: Vec2 = rule.type === "horizontalDistance" ? [1, 0] : rule.type === "verticalDistance" ? [0, 1] : slanted;
  const side = leftOf(along);
  const label = rule.label ? plus(anchor, rule.label) : plus(anchor, side, outsideOf(sheet, anchor, side) * margin);
  const [start, end] = [from, to].map((point) => plus(point, side, dot(minus(label, point), side)));
  return {
    label,
    span: [start, end],
    leaders: [
      [from, start],
      [to, end],
      [middle(start, end), label],
    ],
  };
}

const centerOf = memo((sheet: Sheet): Vec2 => {
  const points = sheet.points();
  return points.reduce((sum: Vec2, [, point]) => plus(sum, point, 1 / points.length), [0, 0]);
});

/** 1 or −1: the way along `side` that leads away from most of the sketch. */
const outsideOf = (sheet: Sheet, anchor: Vec2, side: Vec2): number =>
  dot(minus(centerOf(sheet), anchor), side) > 0 ? -1 : 1;

function angleLines(sheet: Sheet, rule: Rule, corner: Vec2, margin: number): DimensionLines {
  const [a, b] = linesOf(sheet, rule).map(({ from, to }) => towards(from, to));
  const second = plus([0, 0], b, rule.reversed ? -1 : 1);
  const turn = Math.atan2(cross(a, second), dot(a, second));
  const facing = rule.label && dot(rule.label, plus(a, second)) < 0 ? Math.PI : 0;
  const start = Math.atan2(a[1], a[0]) + facing;
  const label = rule.label ? plus(corner, rule.label) : polar(corner, 2 * margin, start + turn / 2);
  const span = Array.from({ length: ARC_CHORDS + 1 }, (_, step) =>
    polar(corner, gap(corner, label), start + (turn * step) / ARC_CHORDS),
  );
  return {
    label,
    span,
    leaders: [
      [corner, span[0]],
      [corner, span[ARC_CHORDS]],
    ],
  };
}
