// A blend's run between one pair of faces, as a surface and its two rails on one parameter.
import type { Curve } from "@knotwork/curves";
import { distance, type Vec3 } from "@knotwork/math";
import type { Surface } from "@knotwork/surfaces";
import type { Both, Panel } from "../panels.ts";
import type { Section, Shape } from "./shape.ts";

export type Range = readonly [from: number, to: number];

export interface Track {
  readonly surface: Surface;
  /** A rail that stays at one point has no curve. */
  readonly rails: Both<Curve | undefined>;
  /** One period if it is closed. Otherwise it overruns its edges, so that it can be trimmed. */
  readonly range: Range;
  readonly closed: boolean;
  /** The part that lies beside the edges. */
  readonly core: Range;
  /** The parameter of the section that it was built from. */
  readonly origin: number;
  sectionAt(t: number): Section;
  /** The parameter of the section that a point lies in or near. */
  locate(point: Vec3): number;
}

/** The stretch of edges that a track must cover. */
export interface Course {
  /** Close enough that the edges turn little between them. */
  readonly marks: readonly { readonly point: Vec3; readonly tangent: Vec3 }[];
  readonly closed: boolean;
  /** How far to overrun the start and the end, in mm. At a cusp it is 0. */
  readonly margins: Both<number>;
}

export interface TrackPlan {
  readonly shape: Shape;
  readonly convexity: number;
  readonly supports: Both<Panel>;
  /** The faces of the edge, to which sections stand square unless a ball rolls. */
  readonly guides: Both<Panel>;
  readonly start: Section;
  readonly course: Course;
}

export function nearestMark({ marks }: Course, point: Vec3): number {
  const gaps = marks.map((mark) => distance(mark.point, point));
  return gaps.indexOf(Math.min(...gaps));
}
