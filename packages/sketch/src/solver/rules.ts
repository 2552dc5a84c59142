// What each constraint means, for each set of things that it can join. Sides and senses are read off the drawing.
import { HALF_PI, hypot } from "@knotwork/math";
import type { Constraint } from "../constraints.ts";
import { sideOf, turnOf } from "./equations.ts";
import { type Pair, type System, type Thing, variablesOf, ZERO } from "./system.ts";

export interface Scope {
  readonly system: System;
  readonly constraint: Constraint;
  /** An end of `a` that other constraints hold on `b`. */
  endOn(a: Thing, b: Thing): Pair | undefined;
}

type Rule = (scope: Scope, ...things: Thing[]) => void;
type Span = readonly [...Pair, ...Pair];

const place = ({ points }: Thing): Pair => points.at ?? points.center;
const span = (a: Thing, b?: Thing): Span => (b ? [...place(a), ...place(b)] : [...a.points.from, ...a.points.to]);
const radius = (round: Thing): number => round.radius ?? ZERO;
const valuesOf = ({ system }: Scope, ...variables: (readonly number[])[]): number[] =>
  variables.flat().map((variable) => system.values[variable]);

function lengthOf(scope: Scope, ends: Span): number {
  const [ax, ay, bx, by] = valuesOf(scope, ends);
  return hypot(bx - ax, by - ay);
}

const equate = ({ system }: Scope, a: number, b: number): void => system.require("difference", a, b, ZERO);

/** The variable of the constraint's value, times `factor`. */
function dimension({ system, constraint }: Scope, from: number, factor = 1): number {
  const variable = system.constant(from);
  const to = constraint.value === undefined ? from : factor * constraint.value;
  system.dimensions.push({ variable, from, to, angular: constraint.type === "angle" });
  return variable;
}

/** Holds two spans at the nearer of `angle` and `angle` + π. */
function turned(scope: Scope, a: Span, b: Span, angle: number): void {
  const halfTurns = Math.round((turnOf(valuesOf(scope, a, b)) - angle) / Math.PI);
  scope.system.require("angle", a, b, scope.system.constant(angle + halfTurns * Math.PI));
}

function halve(scope: Scope, ends: Span, middle: Pair): void {
  const { system } = scope;
  for (const axis of [0, 1]) {
    const half = system.variable((system.values[ends[axis + 2]] - system.values[ends[axis]]) / 2);
    system.require("difference", ends[axis], middle[axis], half);
    system.require("difference", middle[axis], ends[axis + 2], half);
  }
}

const together: Rule = (scope, a, b) => {
  for (const axis of [0, 1]) equate(scope, place(a)[axis], place(b)[axis]);
};

const level = (axis: number): Record<string, Rule> => {
  const rule: Rule = (scope, a, b) => equate(scope, span(a, b)[axis], span(a, b)[axis + 2]);
  return { line: rule, "point point": rule };
};

const apartAlong = (axis: number): Record<string, Rule> => {
  const rule: Rule = (scope, a, b) => {
    const [from, to] = [span(a, b)[axis], span(a, b)[axis + 2]];
    const now = scope.system.values[to] - scope.system.values[from];
    scope.system.require("difference", now < 0 ? [to, from] : [from, to], dimension(scope, Math.abs(now)));
  };
  return { line: rule, "point point": rule, "point round": rule, "round round": rule };
};

const apart: Rule = (scope, a, b) =>
  scope.system.require("distance", span(a, b), dimension(scope, lengthOf(scope, span(a, b))));

function fromLine(scope: Scope, line: Thing, ...points: Pair[]): void {
  const distance = dimension(scope, Math.abs(sideOf(valuesOf(scope, span(line), points[0]))));
  for (const point of points) scope.system.require("lineDistance", span(line), point, distance);
}

// Where the curves share an end, a distance between them would be a double root, which solves slowly and loosely.
const tangentToLine: Rule = (scope, line, round) => {
  const touch = scope.endOn(round, line) ?? scope.endOn(line, round);
  if (touch) turned(scope, span(line), [...place(round), ...touch], HALF_PI);
  else scope.system.require("lineDistance", span(line), place(round), radius(round));
};

const tangentRounds: Rule = (scope, a, b) => {
  const { system } = scope;
  const touch = scope.endOn(a, b) ?? scope.endOn(b, a);
  if (touch) return turned(scope, [...place(a), ...touch], [...place(b), ...touch], 0);
  const [small, large] = [radius(a), radius(b)].sort((r, s) => system.values[r] - system.values[s]);
  const between = system.variable(lengthOf(scope, span(a, b)));
  system.require("distance", span(a, b), between);
  const nested = system.values[between] < system.values[large];
  system.require("difference", small, nested ? [large, between] : [between, large]);
};

const mirrored: Rule = (scope, a, b, line) => {
  const [ax, ay, bx, by] = valuesOf(scope, span(a, b));
  const middle: Pair = [scope.system.variable((ax + bx) / 2), scope.system.variable((ay + by) / 2)];
  halve(scope, span(a, b), middle);
  scope.system.require("onLine", span(line), middle);
  turned(scope, span(line), span(a, b), HALF_PI);
};

const fixed: Rule = (scope, thing) => {
  const { system } = scope;
  for (const variable of variablesOf(thing)) equate(scope, system.constant(system.values[variable]), variable);
};

const sized =
  (factor: number): Rule =>
  (scope, round) =>
    equate(scope, dimension(scope, scope.system.values[radius(round)], factor), radius(round));

/** By the kinds of the things, in the order point, line, round, ellipse, curve. */
export const rulesOf = (): Record<Exclude<Constraint["type"], "offset">, Record<string, Rule>> => ({
  coincident: {
    "point point": together,
    "point line": ({ system }, point, line) => system.require("onLine", span(line), place(point)),
    "point round": ({ system }, point, round) => system.require("distance", span(point, round), radius(round)),
    "line line"({ system }, a, { points }) {
      for (const end of [points.from, points.to]) system.require("onLine", span(a), end);
    },
  },
  horizontal: level(1),
  vertical: level(0),
  parallel: { "line line": (scope, a, b) => turned(scope, span(a), span(b), 0) },
  perpendicular: { "line line": (scope, a, b) => turned(scope, span(a), span(b), HALF_PI) },
  tangent: { "line round": tangentToLine, "round round": tangentRounds },
  equal: {
    "line line"(scope, ...lines) {
      const length = scope.system.variable(lengthOf(scope, span(lines[0])));
      for (const line of lines) scope.system.require("distance", span(line), length);
    },
    "round round": (scope, a, b) => equate(scope, radius(a), radius(b)),
  },
  concentric: {
    "point round": together,
    "round round": together,
    "round ellipse": together,
    "ellipse ellipse": together,
  },
  midpoint: { "point line": (scope, point, line) => halve(scope, span(line), place(point)) },
  symmetric: { "point point line": mirrored },
  fixed: { point: fixed, line: fixed, round: fixed, ellipse: fixed, curve: fixed },
  distance: {
    line: apart,
    "point point": apart,
    "point round": apart,
    "round round": apart,
    "point line": (scope, point, line) => fromLine(scope, line, place(point)),
    "line round": (scope, line, round) => fromLine(scope, line, place(round)),
    "line line": (scope, line, { points }) => fromLine(scope, line, points.from, points.to),
  },
  horizontalDistance: apartAlong(0),
  verticalDistance: apartAlong(1),
  radius: { round: sized(1) },
  diameter: { round: sized(1 / 2) },
  angle: {
    "line line"(scope, a, b) {
      const second: Span = scope.constraint.reversed ? [...b.points.to, ...b.points.from] : span(b);
      const now = turnOf(valuesOf(scope, span(a), second));
      const [first, last] = now < 0 ? [second, span(a)] : [span(a), second];
      scope.system.require("angle", first, last, dimension(scope, Math.abs(now)));
    },
  },
});
