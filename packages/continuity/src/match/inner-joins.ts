// A surface may be smooth across a seam or a repeated knot only because its control points lie just so.
// Such lines are held like joins, or the move would crease them.
import { bezier } from "@knotwork/curves";
import { distinctKnots } from "@knotwork/curves/basis";
import type { Vec3 } from "@knotwork/math";
import type { Parameter } from "@knotwork/surfaces";
import type { Join } from "../joins/join.ts";
import { readJoin, reportJoin } from "../joins/measure.ts";
import { axisOf, PARAMETERS, type Piece } from "../joins/piece.ts";
import type { Rim } from "../joins/rim.ts";
import { type JoinErrors, ORDER } from "../limits.ts";
import type { Goal } from "./relax.ts";

/** This share of the domain before a knot is in the span before it, and at the knot to within the resolution. */
const HAIR = 1e-11;

/** The lines of the piece that are smoother than its knots promise, each with the level that it has. */
export function innerGoals(piece: Piece, limits: JoinErrors): Goal[] {
  return PARAMETERS.flatMap((parameter) => {
    const { degree, knots, from, to, closed } = axisOf(piece.surface, parameter);
    const { values, multiplicities } = distinctKnots(knots);
    const lines = values
      .map((knot, i) => ({ before: knot - HAIR * (to - from), after: knot, promised: degree - multiplicities[i] }))
      .slice(1, -1);
    if (closed) lines.push({ before: to, after: from, promised: 0 });
    return lines.flatMap(({ before, after, promised }) => {
      if (promised >= 2) return [];
      const [a, b] = [lineRim(piece, parameter, before, true), lineRim(piece, parameter, after, false)];
      const join: Join = { a, b, start: { a: 0, b: 0, corner: false }, end: { a: 1, b: 1, corner: false } };
      const { verdict } = reportJoin(join, readJoin(join), limits);
      return verdict !== "open" && ORDER[verdict] > promised ? [{ join, level: verdict }] : [];
    });
  });
}

function lineRim(piece: Piece, fixed: Parameter, value: number, isBefore: boolean): Rim {
  const { from, to } = axisOf(piece.surface, fixed === "u" ? "v" : "u");
  const ends = [from, to].map((end): Vec3 => (fixed === "u" ? [value, end, 0] : [end, value, 0]));
  return { piece, fixed, path: bezier(ends), forward: isBefore === (fixed === "u") };
}
