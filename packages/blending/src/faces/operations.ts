import {
  angle,
  bodyRef,
  defineOperation,
  direction,
  facePicks,
  KnotworkError,
  length,
  type Operation,
  type OperationContext,
  point,
  vector,
  z,
} from "@knotwork/core";
import { norm, radians, scale } from "@knotwork/math";
import {
  deleteFaces,
  draftFaces,
  moveFaces,
  offsetFaces,
  type ReshapeOptions,
  withLargestSize,
} from "@knotwork/reshaping";
import { type Face, faceNormal, facesOf, type Picks, resolveFaces, type SolidBody } from "@knotwork/topology";
import { shell } from "./shell.ts";

const targetArgument = () => bodyRef("solid").describe("The solid to change");

const distanceArgument = () =>
  length()
    .describe("Distance along the normal: outwards, or inwards if negative")
    .meta({ examples: [2] });

interface Picked {
  readonly body: SolidBody;
  readonly faces: readonly Face[];
  readonly options: ReshapeOptions;
}

function picked({ target, faces }: { target: string; faces: Picks }, context: OperationContext): Picked {
  const body = context.get<SolidBody>(target, "solid");
  return { body, faces: resolveFaces(body, faces), options: { name: context.featureId, progress: context.progress } };
}

function unlessEmpty(result: SolidBody, { body, faces }: Picked): SolidBody {
  if (result.solids.length > 0 || facesOf(body).length === 0) return result;
  const [face] = faces[0].names;
  throw new KnotworkError("nothing-left", `The face "${face}" would pass right through the solid.`, { face });
}

function offset(own: Picked, distance: number): SolidBody {
  // One flat face is simply moved, which lets it take its blends along.
  const [face, second] = own.faces;
  const outward = face?.surface.kind === "plane" && !second ? faceNormal(face, 0, 0) : undefined;
  return withLargestSize(
    { body: own.body, size: distance, argument: "distance", unit: "mm", code: "distance-too-large" },
    (size) =>
      unlessEmpty(
        outward
          ? moveFaces(own.body, own.faces, scale(outward, size), own.options)
          : offsetFaces(own.body, own.faces, size, own.options),
        own,
      ),
  );
}

export const faceOperations = (): Operation[] => [
  defineOperation({
    id: "solid.shell",
    title: "Shell",
    doc: "Hollows a solid, leaving walls of one thickness. The picked faces are left open.",
    args: z.strictObject({
      target: bodyRef("solid").describe("The solid to hollow"),
      faces: facePicks().default([]).describe("Faces to leave open; none for a closed cavity"),
      thickness: length()
        .positive()
        .describe("Thickness of the walls, inwards")
        .meta({ examples: [2] }),
    }),
    run(args, context) {
      const { body, faces, options } = picked(args, context);
      return shell(body, faces, args.thickness, options);
    },
  }),
  defineOperation({
    id: "solid.offset",
    title: "Offset solid",
    doc: "Grows or shrinks a solid by the same distance all round. Sharp edges stay sharp.",
    args: z.strictObject({ target: targetArgument(), distance: distanceArgument() }),
    run: ({ target, distance }, context) => offset(picked({ target, faces: "all" }, context), distance),
  }),
  defineOperation({
    id: "face.offset",
    title: "Offset faces",
    doc: "Pushes or pulls faces along their normals. Their neighbours grow or shrink to meet them.",
    args: z.strictObject({
      target: targetArgument(),
      faces: facePicks().describe("Faces to push or pull"),
      distance: distanceArgument(),
    }),
    run: (args, context) => offset(picked(args, context), args.distance),
  }),
  defineOperation({
    id: "face.move",
    title: "Move faces",
    doc: "Slides faces, such as those of a hole or a boss. Their neighbours grow or shrink to meet them.",
    args: z.strictObject({
      target: targetArgument(),
      faces: facePicks().describe("Faces to move"),
      by: vector()
        .describe("Distance along x, y and z")
        .meta({ examples: [[0, 0, 5]] }),
    }),
    run(args, context) {
      const own = picked(args, context);
      const size = norm(args.by);
      return withLargestSize(
        { body: own.body, size, argument: "by", noun: "move", unit: "mm", code: "distance-too-large" },
        (part) =>
          unlessEmpty(
            moveFaces(own.body, own.faces, part === size ? args.by : scale(args.by, part / size), own.options),
            own,
          ),
      );
    },
  }),
  defineOperation({
    id: "face.draft",
    title: "Draft",
    doc: "Leans walls so that a part leaves its mould. They stay put in the neutral plane, and walls that continue them smoothly lean too.",
    args: z.strictObject({
      target: targetArgument(),
      faces: facePicks().describe("Walls to lean"),
      angle: angle()
        .gt(-90)
        .lt(90)
        .describe("Angle from the direction of pull; if positive, the solid narrows along it")
        .meta({ examples: [3] }),
      origin: point().default([0, 0, 0]).describe("A point on the neutral plane"),
      pull: direction().default([0, 0, 1]).describe("Direction of pull, square to the neutral plane"),
    }),
    run({ origin, pull, ...args }, context) {
      const own = picked(args, context);
      return withLargestSize(
        { body: own.body, size: args.angle, argument: "angle", unit: "°", code: "angle-too-large" },
        (size) =>
          unlessEmpty(draftFaces(own.body, own.faces, { origin, pull, angle: radians(size) }, own.options), own),
      );
    },
  }),
  defineOperation({
    id: "face.delete",
    title: "Delete faces",
    doc: "Removes faces, such as those of a hole, a boss or a blend. Their neighbours grow to close the gap.",
    args: z.strictObject({ target: targetArgument(), faces: facePicks().describe("Faces to remove") }),
    run(args, context) {
      const { body, faces } = picked(args, context);
      return deleteFaces(body, faces);
    },
  }),
];
