import { subtract } from "@knotwork/booleans";
import {
  angle,
  bodyRef,
  datumRef,
  defineOperation,
  direction,
  facePick,
  KnotworkError,
  length,
  type Operation,
  type OperationContext,
  onlyWhen,
  point,
  startingAt,
  z,
} from "@knotwork/core";
import { ANGULAR_RESOLUTION, appendTo, groupBy, negate, radians, TAU, tan, type Vec3 } from "@knotwork/math";
import { placeSegment, type Sketch } from "@knotwork/sketch";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  bodyBox,
  type Face,
  faceNormal,
  faceProperties,
  facesOf,
  nearestFace,
  resolveFaces,
  type SolidBody,
} from "@knotwork/topology";
import { reachBeyond } from "../features/extents.ts";
import { headroomOf } from "../features/headroom.ts";
import { type HoleShape, holeTool } from "../features/hole.ts";
import { FITS, METRIC_SIZES, type MetricSize } from "../features/metric.ts";
import { threadTool } from "../features/thread.ts";

const sizeArgument = () => z.enum([...METRIC_SIZES.keys()]).optional();

const optionalSize = (meaning: string) => length().positive().optional().describe(meaning);

const holeArguments = () =>
  z.strictObject({
    target: bodyRef("solid").describe("The solid to drill"),
    sketch: datumRef("sketch").optional().describe("Drill at the centre of each of its circles, against its normal"),
    face: facePick().optional().describe("Or drill square into this face"),
    origin: onlyWhen({ sketch: false }, startingAt(point(), [0, 0, 0]).optional()).describe(
      "Where the hole starts, or on a face what it is nearest to",
    ),
    axis: onlyWhen({ sketch: false, face: false }, direction().default([0, 0, -1])).describe(
      "With no sketch or face, the direction of drilling",
    ),
    size: sizeArgument()
      .describe("The screw that the hole is for")
      .meta({ examples: ["M6"] }),
    fit: z
      .enum([...FITS, "threaded"])
      .default("normal")
      .describe("A clearance hole, the drill for tapping, or that with its thread"),
    diameter: optionalSize("Instead of the screw's; by default that of each circle"),
    depth: optionalSize("To the end of the full diameter; right through if absent"),
    tipAngle: onlyWhen({ depth: true }, angle().gt(0).max(180).default(118)).describe(
      "Angle of the drill's point; 180 for a flat bottom",
    ),
    style: z.enum(["plain", "counterbore", "countersink"]).default("plain").describe("The recess for the screw's head"),
    headDiameter: onlyWhen(
      { style: ["counterbore", "countersink"] },
      optionalSize("Diameter of the recess, instead of the screw's"),
    ),
    headDepth: onlyWhen({ style: ["counterbore"] }, optionalSize("Depth of the counterbore, instead of the screw's")),
    headAngle: onlyWhen({ style: ["countersink"] }, angle().gt(0).lt(180).default(90)).describe(
      "Angle of the countersink",
    ),
  });

type HoleArguments = z.output<ReturnType<typeof holeArguments>>;

function given<Value>(value: Value | undefined, argument: string): Value {
  if (value !== undefined) return value;
  const message =
    argument === "size" ? "A thread needs a size, such as M6." : `Give ${argument}, or a size that has one.`;
  throw new KnotworkError("missing-argument", message, { argument });
}

function headOf(
  { style, headDiameter, headDepth, headAngle }: HoleArguments,
  screw: MetricSize | undefined,
): HoleShape["head"] {
  if (style === "plain") return undefined;
  if (style === "countersink")
    return { style, diameter: given(headDiameter ?? screw?.countersink, "headDiameter"), angle: radians(headAngle) };
  return {
    style,
    diameter: given(headDiameter ?? screw?.counterbore.diameter, "headDiameter"),
    depth: given(headDepth ?? screw?.counterbore.depth, "headDepth"),
  };
}

interface Spot {
  readonly name: string;
  readonly origin: Vec3;
  readonly axis: Vec3;
  readonly diameter?: number;
}

/** A place, carried onto the face: the one given, or else the pick's, or else the face's middle. */
function spotOn(
  body: SolidBody,
  pick: NonNullable<HoleArguments["face"]>,
  given: Vec3 | undefined,
): Pick<Spot, "origin" | "axis"> {
  const faces = resolveFaces(body, [pick]);
  const place = given ?? ("near" in pick ? pick.near : pick.hint) ?? faceProperties(faces[0]).centroid;
  const face = nearestFace(faces, place)?.face ?? faces[0];
  const { point: origin, u, v } = nearestOnSurface(face.surface, place);
  return { origin, axis: negate(faceNormal(face, u, v)) };
}

function spotsOf(
  { sketch: id, face, origin, axis }: HoleArguments,
  body: SolidBody,
  context: OperationContext,
): Spot[] {
  if (face && id !== undefined)
    throw new KnotworkError("invalid-argument", "Drill at a sketch's circles or into a face, but not both.", {
      argument: "face",
    });
  if (face) return [{ name: context.featureId, ...spotOn(body, face, origin) }];
  if (id === undefined) return [{ name: context.featureId, origin: origin ?? [0, 0, 0], axis }];
  const sketch = context.get<Sketch>(id, "sketch");
  const spots = sketch.curves.flatMap(({ id: entity, segment }): Spot[] => {
    const { curve, from, to } = placeSegment(sketch, segment);
    if (curve.kind !== "circle" || to - from < TAU - ANGULAR_RESOLUTION) return [];
    return [
      {
        name: `${context.featureId}/${entity}`,
        origin: curve.frame.origin,
        axis: negate(sketch.frame.z),
        diameter: 2 * curve.radius,
      },
    ];
  });
  if (spots.length > 0) return spots;
  throw new KnotworkError("no-circles", `The sketch "${id}" has no circles. Draw one for each hole.`, {
    argument: "sketch",
  });
}

const bySurface = (faces: readonly Face[]): Face[][] => [...groupBy(faces, ({ surface }) => surface).values()];

function drill(args: HoleArguments, context: OperationContext): SolidBody {
  const body = context.get<SolidBody>(args.target, "solid");
  const screw = METRIC_SIZES.get(args.size ?? "");
  const head = headOf(args, screw);
  const recess = !head ? 0 : head.style === "counterbore" ? head.depth : head.diameter / 2 / tan(head.angle / 2);
  const spots = spotsOf(args, body, context);
  const drillsOf = (reach?: number): SolidBody[] =>
    spots.map(({ name, origin, axis, diameter: drawn }) => {
      const diameter = given(
        args.diameter ?? screw?.holes[args.fit === "threaded" ? "tap" : args.fit] ?? drawn,
        "diameter",
      );
      const depth = args.depth ?? (reach ?? reachBeyond(bodyBox(body), origin)) + recess;
      const headroom = headroomOf(body, { origin, axis }, (head?.diameter ?? diameter) / 2);
      return holeTool({ origin, axis, diameter, depth, head, headroom, tipAngle: radians(args.tipAngle) }, name);
    });
  const drills = drillsOf();
  const drilled = subtract(body, drills, { progress: context.progress });
  const facesNamed = new Map<string, Face[]>();
  for (const face of facesOf(drilled)) for (const name of face.names) appendTo(facesNamed, name, face);
  if (!spots.some(({ name }) => ["bore", "tip", args.style].some((role) => facesNamed.has(`${name}/side/${role}`)))) {
    const message = `The hole misses "${args.target}". Move it, or drill the other way.`;
    throw new KnotworkError("nothing-cut", message, {
      argument: args.sketch ? "sketch" : args.face ? "face" : "axis",
      point: spots[0].origin,
    });
  }
  const grooves = (args.fit === "threaded" ? spots : []).flatMap(({ name, origin }) => {
    const { diameter, pitch } = given(screw, "size");
    return bySurface(facesNamed.get(`${name}/side/bore`) ?? []).map((faces) =>
      threadTool(drilled, faces, { diameter, pitch, start: origin }, `${name}/thread`),
    );
  });
  const lengthened = args.depth === undefined ? (reach: number) => [...drillsOf(reach), ...grooves] : undefined;
  context.recordTools({ operation: "subtract", tools: [...drills, ...grooves], lengthened });
  return subtract(drilled, grooves, { progress: context.progress });
}

/** The screw whose shaft, or whose drill for tapping, the face is within a fifth of a pitch. */
function screwFor({ surface, flipped }: Face): MetricSize | undefined {
  const across = surface.kind === "cylinder" ? 2 * surface.radius : 0;
  return [...METRIC_SIZES.values()].find(
    ({ diameter, pitch, holes }) => Math.abs((flipped ? holes.tap : diameter) - across) <= pitch / 5,
  );
}

export const holeOperations = (): Operation[] => [
  defineOperation({
    id: "solid.hole",
    title: "Hole",
    doc: "Drills plain, counterbored, countersunk or threaded holes, of any size or for an ISO metric screw.",
    args: holeArguments(),
    run: drill,
  }),
  defineOperation({
    id: "solid.thread",
    title: "Thread",
    doc: "Cuts an ISO metric thread into a shaft or a bore. Its size follows from the face's diameter, unless given.",
    args: z.strictObject({
      target: bodyRef("solid").describe("The solid to change"),
      face: facePick().describe("A shaft, or a bore drilled for tapping"),
      size: sizeArgument().describe("The screw's size"),
      pitch: optionalSize("Instead of the coarse pitch"),
      length: optionalSize("From the end at which it starts; all of the face if absent"),
      start: point().optional().describe("A point near the end at which to start; by default a free end"),
      leftHanded: z.boolean().default(false).describe("Wind it the other way"),
    }),
    run(args, context) {
      const body = context.get<SolidBody>(args.target, "solid");
      const grooves = bySurface(resolveFaces(body, [args.face])).map((faces) => {
        const [face] = faces;
        const { surface, flipped } = face;
        const guess = screwFor(face);
        const screw =
          METRIC_SIZES.get(args.size ?? "") ?? (!args.pitch || args.pitch === guess?.pitch ? guess : undefined);
        const pitch =
          args.pitch ?? screw?.pitch ?? (surface.kind === "cylinder" ? given<number>(undefined, "pitch") : 1);
        const tapped = flipped && surface.kind === "cylinder" ? 2 * surface.radius + pitch : undefined;
        const diameter = screw?.diameter ?? tapped;
        return threadTool(body, faces, { ...args, pitch, diameter }, context.featureId);
      });
      context.recordTools({ operation: "subtract", tools: grooves });
      return subtract(body, grooves, { progress: context.progress });
    },
  }),
];
