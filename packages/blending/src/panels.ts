// A body while it is being blended: panels, which are surfaces with a front, and the borders between them.
// Left and right are always as seen from outside the body, along the border's parameter.
import { curveTangent, reverseSegment, type Segment, segmentBox } from "@knotwork/curves";
import {
  appendTo,
  type Box,
  cross,
  dot,
  groupBy,
  growBox,
  LINEAR_RESOLUTION,
  memo,
  negate,
  once,
  sub,
  type Vec3,
} from "@knotwork/math";
import { nearestOnSurface, nearestOnSurfaceFrom, type Surface } from "@knotwork/surfaces";
import {
  alterFace,
  type Edge,
  type Face,
  faceContains,
  nearestEdge,
  runsForward,
  usesByEdge,
  type Vertex,
} from "@knotwork/topology";
import { pairRadially } from "@knotwork/trimming";
import { SNAP } from "./misfit.ts";
import { withRoom } from "./room.ts";

export interface Panel {
  /** An old face's surface goes on beyond its bounds here, so that the face can grow. */
  readonly surface: Surface;
  readonly flipped: boolean;
  readonly name: string;
  /** Absent for a blend's own panel. */
  readonly face: Face | undefined;
  /** The faces that `face` stands for, if they are several regions of one surface. */
  readonly regions?: readonly Face[];
  readonly borders: Border[];
}

/**
 * An `old` edge may grow by an `extension`. A `rail` is where a blend rests on an old face, a `joint` lies between two
 * of a blend's panels, and a `cut` is where a blend runs through something.
 */
export type Role = "old" | "extension" | "rail" | "joint" | "cut";

export interface Border extends Segment {
  readonly role: Role;
  readonly left: Panel;
  readonly right: Panel;
  /** A ring has neither. Borders that meet have the same point, though their curves may miss it a little. */
  readonly start: Vec3 | undefined;
  readonly end: Vec3 | undefined;
  readonly tolerance: number;
  readonly edge: Edge | undefined;
}

/** Something for the left, then for the right. */
export type Both<Item> = readonly [Item, Item];
export type Side = 0 | 1;
export const SIDES: Both<Side> = [0, 1];
export const both = <Item>(make: (side: Side) => Item): Both<Item> => [make(0), make(1)];
export const otherSide = (side: Side): Side => (side === 0 ? 1 : 0);

export function makeBorder(
  role: Role,
  { curve, from, to }: Segment,
  [left, right]: Both<Panel>,
  [start, end]: Both<Vec3 | undefined>,
  edge?: Edge,
): Border {
  return { curve, from, to, role, left, right, start, end, tolerance: edge?.tolerance ?? LINEAR_RESOLUTION, edge };
}

export const reverseBorder = (border: Border): Border =>
  makeBorder(border.role, reverseSegment(border), [border.right, border.left], [border.end, border.start]);

/** Makes the border known to its two panels. */
export function attach(border: Border): Border {
  border.left.borders.push(border);
  if (border.right !== border.left) border.right.borders.push(border);
  return border;
}

export const across = (border: Border, panel: Panel): Panel => (border.left === panel ? border.right : border.left);

export const borderBox: (border: Border) => Box = /* @__PURE__ */ memo((border: Border) =>
  growBox(segmentBox(border), SNAP + 4 * border.tolerance),
);

/** A point of a panel, with the normal that points out of the body. */
export interface Touch {
  readonly point: Vec3;
  readonly normal: Vec3;
  readonly u: number;
  readonly v: number;
}

export function touchOn({ surface, flipped }: Panel, target: Vec3, near?: Touch): Touch {
  const { point, normal, u, v } = near
    ? nearestOnSurfaceFrom(surface, target, near.u, near.v)
    : nearestOnSurface(surface, target);
  return { point, normal: flipped ? negate(normal) : normal, u, v };
}

/** The direction in which the panel lies from its border at `t`, given its normal there. */
export function inwardAt(border: Border, t: number, panel: Panel, normal: Vec3): Vec3 {
  const tangent = curveTangent(border.curve, t, t < border.to ? "after" : "before");
  return border.left === panel ? cross(normal, tangent) : cross(tangent, normal);
}

/** A blend's panel, whose front is the side that `outward` points to at `point`. */
export function newPanel(surface: Surface, point: Vec3, outward: Vec3, name: string): Panel {
  const flipped = dot(nearestOnSurface(surface, point).normal, outward) < 0;
  return { surface, flipped, name, face: undefined, borders: [] };
}

/** Whether a point of an old panel lies in its face, or on the face's boundary. */
export function faceHolds({ face, borders }: Panel, { point, u, v }: Touch): boolean {
  if (face && faceContains(face, u, v)) return true;
  const edges = borders.flatMap(({ edge }) => edge ?? []);
  return (nearestEdge(edges, point)?.distance ?? Infinity) <= SNAP;
}

/** One end of an old border. */
export interface Spoke {
  readonly border: Border;
  readonly atStart: boolean;
}

/** The direction in which the border leaves its vertex. */
export function headingOf({ border: { curve, from, to }, atStart }: Spoke): Vec3 {
  return atStart ? curveTangent(curve, from) : negate(curveTangent(curve, to, "before"));
}

export interface Boundary {
  readonly panels: readonly Panel[];
  readonly borders: readonly Border[];
  readonly spokes: ReadonlyMap<Vertex, readonly Spoke[]>;
}

/**
 * `room` is how far, in mm, a bounded surface should go on.
 * With `joinsRegions`, the pieces into which a face was cut share one panel, so that a blend can join them up.
 */
export function boundaryOf(faces: readonly Face[], room: number, joinsRegions = false): Boundary {
  const roomy = once((surface: Surface) => withRoom(surface, room));
  const panels = new Map<Face, Panel>();
  for (const regions of joinsRegions ? piecesOfFaces(faces) : faces.map((face) => [face])) {
    const panel =
      regions.length === 1
        ? oldPanel(regions[0], roomy)
        : { ...oldPanel(alterFace(regions[0], { loops: regions.flatMap(({ loops }) => loops) }), roomy), regions };
    for (const face of regions) panels.set(face, panel);
  }
  const panelOf = (face: Face): Panel => panels.get(face) as Panel;
  const borders: Border[] = [];
  const spokes = new Map<Vertex, Spoke[]>();
  for (const [edge, uses] of usesByEdge(faces)) {
    for (const [a, b] of uses.length > 2 ? pairRadially(uses) : [uses]) {
      const { start, end } = edge;
      const [left, right] = runsForward(a) ? [a, b] : [b, a];
      const sides = [panelOf(left.face), panelOf(right.face)] as const;
      const border = attach(makeBorder("old", edge, sides, [start?.point, end?.point], edge));
      borders.push(border);
      if (start) appendTo(spokes, start, { border, atStart: true });
      if (end) appendTo(spokes, end, { border, atStart: false });
    }
  }
  return { panels: [...new Set(faces.map(panelOf))], borders, spokes };
}

/** The faces, in groups that share a surface, a front and their names. */
export const piecesOfFaces = (faces: readonly Face[]): Face[][] =>
  [...groupBy(faces, ({ surface }) => surface).values()].flatMap((alike) => [
    ...groupBy(alike, ({ flipped, names }) => `${flipped} ${names}`).values(),
  ]);

export function oldPanel(face: Face, roomy: (surface: Surface) => Surface): Panel {
  const { surface, flipped, names } = face;
  const isBounded = surface.kind === "nurbs" || "profile" in surface;
  if (!isBounded) return { surface, flipped, name: names[0], face, borders: [] };
  return {
    get surface() {
      return roomy(surface);
    },
    flipped,
    name: names[0],
    face,
    borders: [],
  };
}

/** How far `point` lies in front of the plane of a touch. */
export const heightOver = (touch: Touch, point: Vec3): number => dot(sub(point, touch.point), touch.normal);
