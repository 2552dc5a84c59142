// Lines, circles and ellipses.
import {
  ANGULAR_RESOLUTION,
  add,
  addScaled,
  atan2,
  cos,
  cross,
  distance,
  dot,
  type Frame,
  frameOf,
  norm,
  normalize,
  scale,
  sin,
  sub,
  type Vec3,
} from "@knotwork/math";
import { checkPoint, checkPositive, invalid } from "./checks.ts";
import type { Circle, Ellipse, Line, Segment } from "./types.ts";

/** `direction` need not be unit. */
export function line(origin: Vec3, direction: Vec3): Line {
  checkPoint(origin, "origin");
  checkPoint(direction, "direction");
  if (norm(direction) === 0) throw invalid("direction", "A line needs a direction, or two different points.");
  return { kind: "line", origin, direction: normalize(direction) };
}

/** Its parameter runs from 0 to its length. */
export function lineSegment(from: Vec3, to: Vec3): Segment {
  return { curve: line(from, sub(to, from)), from: 0, to: distance(from, to) };
}

export function circle(frame: Frame, radius: number): Circle {
  checkPositive(radius, "radius");
  return { kind: "circle", frame, radius };
}

export function ellipse(frame: Frame, radiusX: number, radiusY: number): Ellipse {
  checkPositive(radiusX, "radiusX");
  checkPositive(radiusY, "radiusY");
  return { kind: "ellipse", frame, radiusX, radiusY };
}

export const radiusX = (curve: Circle | Ellipse): number => (curve.kind === "circle" ? curve.radius : curve.radiusX);

export const radiusY = (curve: Circle | Ellipse): number => (curve.kind === "circle" ? curve.radius : curve.radiusY);

/** The circular arc that starts at `from`, with parameter 0, passes `through` and ends at `to`. */
export function arcThrough(from: Vec3, through: Vec3, to: Vec3): Segment {
  const first = sub(through, from);
  const second = sub(to, through);
  const chord = sub(to, from);
  const normal = cross(first, second);
  if (!(norm(normal) > ANGULAR_RESOLUTION * norm(first) * norm(second))) {
    throw invalid("through", "An arc's three points lie on one line. Move the middle one off it, or draw a line.");
  }
  const inPlane = addScaled(scale(first, dot(chord, chord)), chord, -dot(first, first));
  const toCenter = scale(cross(normal, inPlane), 1 / (2 * dot(normal, normal)));
  const frame = frameOf(add(from, toCenter), normal, scale(toCenter, -1));
  // An arc turns twice as far as its two chords do.
  return { curve: circle(frame, norm(toCenter)), from: 0, to: 2 * atan2(norm(normal), dot(first, second)) };
}

/** The ellipse with conjugate semi-axes `a` and `b`: center + a cos t + b sin t is `curve` at t + `shift`. */
export function ellipseOfAxes(center: Vec3, a: Vec3, b: Vec3): { curve: Circle | Ellipse; shift: number } {
  const isSquare = Math.abs(dot(a, b)) <= 16 * Number.EPSILON * norm(a) * norm(b);
  const turn = isSquare ? 0 : atan2(2 * dot(a, b), dot(a, a) - dot(b, b)) / 2;
  const first = addScaled(scale(a, cos(turn)), b, sin(turn));
  const second = addScaled(scale(b, cos(turn)), a, -sin(turn));
  const [along, across] = [norm(first), norm(second)];
  if (!(Math.min(along, across) > ANGULAR_RESOLUTION * Math.max(along, across))) {
    throw invalid("b", "An ellipse's axes lie on one line, so it would be flat. Give two different directions.");
  }
  const frame = frameOf(center, cross(first, second), first);
  const isRound = Math.abs(along - across) <= ANGULAR_RESOLUTION * along;
  return { curve: isRound ? circle(frame, along) : ellipse(frame, along, across), shift: 0 - turn };
}
