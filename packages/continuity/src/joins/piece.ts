import { distinctKnots } from "@knotwork/curves/basis";
import { type NurbsSurface, type Parameter, surfaceToNurbs } from "@knotwork/surfaces";
import { type Body, type Face, faceParameterBox, facesOf, namesOf } from "@knotwork/topology";

/** A face with its surface as NURBS. Matching replaces the surface as it goes, and keeps its parameters. */
export interface Piece {
  readonly body: string;
  /** The body's id, or the face's name where the body has several faces. */
  readonly name: string;
  readonly face: Face;
  surface: NurbsSurface;
}

export function piecesOf(bodies: ReadonlyMap<string, Body>): Piece[] {
  return [...bodies].flatMap(([id, body]) =>
    facesOf(body).map((face, _, faces) => ({
      body: id,
      name: faces.length === 1 ? id : (namesOf(body).faces.get(face) ?? id),
      face,
      surface: nurbsOf(face),
    })),
  );
}

export function nurbsOf(face: Face): NurbsSurface {
  const { surface } = face;
  const isOpenNurbs = surface.kind === "nurbs" && !surface.closedU && !surface.closedV;
  return isOpenNurbs ? surface : surfaceToNurbs(surface, faceParameterBox(face));
}

export const PARAMETERS: readonly Parameter[] = ["u", "v"];

/** A surface's splines in one of its parameters. */
export interface Axis {
  readonly degree: number;
  readonly knots: Float64Array;
  /** Of control points. */
  readonly count: number;
  readonly from: number;
  readonly to: number;
  readonly closed: boolean;
}

export function axisOf(surface: NurbsSurface, parameter: Parameter): Axis {
  const isU = parameter === "u";
  const degree = isU ? surface.degreeU : surface.degreeV;
  const knots = isU ? surface.knotsU : surface.knotsV;
  const closed = isU ? surface.closedU : surface.closedV;
  return { degree, knots, count: knots.length - degree - 1, from: knots[0], to: knots[knots.length - 1], closed };
}

/** The ends of the knot spans. */
export const breaksOf = (surface: NurbsSurface, parameter: Parameter): number[] =>
  distinctKnots(axisOf(surface, parameter).knots).values;

/** The breaks, with each span divided into equal parts. */
export function subdivide(breaks: readonly number[], parts: number): number[] {
  const values = [breaks[0]];
  for (let i = 1; i < breaks.length; i++) {
    for (let k = 1; k < parts; k++) values.push(breaks[i - 1] + ((breaks[i] - breaks[i - 1]) * k) / parts);
    values.push(breaks[i]);
  }
  return values;
}
