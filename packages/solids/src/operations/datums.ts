// Planes and axes for later features to refer to.
import {
  angle,
  bodyRef,
  type DatumKind,
  datumRef,
  defineOperation,
  direction,
  edgePick,
  facePick,
  KnotworkError,
  length,
  type Mesh,
  type Operation,
  type OperationContext,
  onlyWhen,
  point,
  z,
} from "@knotwork/core";
import { recognizeSegment } from "@knotwork/curves";
import {
  ANGULAR_RESOLUTION,
  addScaled,
  cross,
  dot,
  type Frame,
  frameOf,
  norm,
  radians,
  rotation,
  sub,
  toWorld,
  transformPoint,
  transformVector,
  type Vec3,
} from "@knotwork/math";
import { frameOfPlane, planeSchema } from "@knotwork/sketch/plugin";
import { recognizeSurface } from "@knotwork/surfaces";
import { type Body, resolveEdges, resolveFaces } from "@knotwork/topology";
import { type Axis, axisFrame } from "../sizes.ts";
import { axisArgument, originArgument } from "./arguments.ts";

/** The xy plane of its frame, or the z axis. */
interface Datum {
  readonly kind: "plane" | "axis";
  readonly frame: Frame;
}

/** The axis about which something turns. `unless` names another argument that can give it. */
export function turningArguments(unless?: string) {
  const typed = { about: false, ...(unless && { [unless]: false }) };
  return {
    origin: onlyWhen(typed, originArgument("A point on the axis")),
    axis: onlyWhen(typed, axisArgument("Direction of the axis")),
    about: datumRef("axis").optional().describe("A datum axis, instead of origin and axis"),
  };
}

/** The datum that `about` names, or else the axis as given. */
export function axisOf(args: Required<Axis> & { about?: string }, context: OperationContext): Required<Axis> {
  return args.about === undefined ? { origin: args.origin, axis: args.axis } : datumAxis(args.about, context);
}

export function datumAxis(id: string, context: OperationContext): Required<Axis> {
  const { origin, z: axis } = context.get<Datum>(id, "axis").frame;
  return { origin, axis };
}

/** Datums have no size, and are drawn this many millimetres to either side of their origin. */
const DRAWN = 25;

function outline(points: readonly Vec3[], name: string): Mesh {
  return {
    positions: new Float64Array(),
    normals: new Float32Array(),
    triangles: new Uint32Array(),
    faces: [],
    edgePoints: Float64Array.from(points.flat()),
    edges: [{ name, start: 0, count: points.length }],
  };
}

export const datumKinds = (): DatumKind<Datum>[] => [
  {
    category: "datum",
    kind: "plane",
    mesh: ({ frame }) =>
      outline(
        [0, 1, 2, 3, 0].map((at) => toWorld(frame, at % 3 === 0 ? -DRAWN : DRAWN, at < 2 ? -DRAWN : DRAWN, 0)),
        "outline",
      ),
    placement: ({ frame }) => ({ origin: frame.origin, normal: frame.z, xAxis: frame.x }),
  },
  {
    category: "datum",
    kind: "axis",
    mesh: ({ frame }) => outline([toWorld(frame, 0, 0, -DRAWN), toWorld(frame, 0, 0, DRAWN)], "axis"),
  },
];

/** A point on both planes, and the way in which they meet; undefined if they are parallel. */
function meeting(a: Frame, b: Frame): Required<Axis> | undefined {
  const axis = cross(a.z, b.z);
  if (norm(axis) <= 1e3 * ANGULAR_RESOLUTION) return undefined;
  const across = cross(axis, a.z);
  return { origin: addScaled(a.origin, across, dot(sub(b.origin, a.origin), b.z) / dot(across, b.z)), axis };
}

/** The plane that reflects one onto the other, with the fronts of two faces of a wedge going to each other. */
function midway(a: Frame, b: Frame): Frame {
  const hinge = meeting(a, b);
  if (!hinge) return { ...a, origin: addScaled(a.origin, a.z, dot(sub(b.origin, a.origin), a.z) / 2) };
  return frameOf(hinge.origin, sub(a.z, b.z), hinge.axis);
}

const axisSchema = () =>
  z.union([
    z.strictObject({
      origin: point().default([0, 0, 0]).describe("A point on the axis"),
      axis: direction().describe("Its direction"),
    }),
    z.strictObject({
      body: bodyRef("solid", "sheet").describe("A body"),
      face: facePick().describe("A round face of it"),
    }),
    z.strictObject({
      body: bodyRef("solid", "sheet", "wire").describe("A body"),
      edge: edgePick().describe("A straight edge to run along, or a round one to pass through"),
    }),
    z.strictObject({ planes: z.tuple([planeSchema(), planeSchema()]).describe("Two planes that meet in the axis") }),
  ]);

function axisFrom(source: z.output<ReturnType<typeof axisSchema>>, context: OperationContext): Axis {
  const refusal = (message: string): KnotworkError => new KnotworkError("bad-axis", message, { argument: "from" });
  if ("axis" in source) return source;
  if ("planes" in source) {
    const hinge = meeting(frameOfPlane(source.planes[0], context), frameOfPlane(source.planes[1], context));
    if (!hinge) throw refusal("The planes are parallel, and meet in no axis. Pick two that cross.");
    return hinge;
  }
  const body = context.get<Body>(source.body, "solid", "sheet", "wire");
  if ("face" in source) {
    const [face] = resolveFaces(body, [source.face]);
    const { surface } = recognizeSurface(face.surface);
    if (surface.kind === "plane" || !("frame" in surface))
      throw refusal(`The face "${face.names[0]}" has no axis. Pick a cylinder, a cone or another turned face.`);
    return { origin: surface.frame.origin, axis: surface.frame.z };
  }
  const { curve } = recognizeSegment(resolveEdges(body, [source.edge])[0]);
  if (curve.kind === "nurbs") throw refusal("The edge is neither straight nor round. Pick one that is.");
  return curve.kind === "line"
    ? { origin: curve.origin, axis: curve.direction }
    : { origin: curve.frame.origin, axis: curve.frame.z };
}

export const datumOperations = (): Operation[] => [
  defineOperation({
    id: "datum.plane",
    title: "Plane",
    doc: "Makes a plane to sketch on or mirror in: offset from another, turned about an axis, or midway between two.",
    args: z.strictObject({
      from: planeSchema()
        .describe("The plane to start from")
        .meta({ examples: ["XY"] }),
      midwayTo: planeSchema().optional().describe("Start midway between that plane and this one"),
      angle: angle().default(0).describe("How far to turn it"),
      about: datumRef("axis").optional().describe("The axis to turn it about; by default its own x axis"),
      offset: length().default(0).describe("How far to move it along its normal, after turning"),
    }),
    run(args, context): Datum {
      const given = frameOfPlane(args.from, context);
      const base = args.midwayTo === undefined ? given : midway(given, frameOfPlane(args.midwayTo, context));
      const { origin, axis } = axisOf({ about: args.about, origin: base.origin, axis: base.x }, context);
      const turn = rotation(origin, axis, radians(args.angle % 360));
      const normal = transformVector(turn, base.z);
      const centre = addScaled(transformPoint(turn, base.origin), normal, args.offset);
      return { kind: "plane", frame: frameOf(centre, normal, transformVector(turn, base.x)) };
    },
  }),
  defineOperation({
    id: "datum.axis",
    title: "Axis",
    doc: "Makes an axis to revolve or repeat about: through a point, from a round face or an edge, or where two planes meet.",
    args: z.strictObject({
      from: axisSchema()
        .describe("Where the axis lies")
        .meta({ examples: [{ axis: [0, 0, 1] }] }),
    }),
    run: ({ from }, context): Datum => ({ kind: "axis", frame: axisFrame(axisFrom(from, context)) }),
  }),
];
