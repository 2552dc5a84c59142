import { defineOperation, length, type Operation, point, z } from "@knotwork/core";
import { makeBox } from "../box.ts";
import { makePolyhedron } from "../polyhedron.ts";
import { makeCone, makeCylinder, makeEllipsoid, makeSphere, makeTorus } from "../round-primitives.ts";
import { axisArgument, originArgument, sizeArgument } from "./arguments.ts";

const threeSizes = () => z.tuple([length().positive(), length().positive(), length().positive()]);

export const primitiveOperations = (): Operation[] => [
  defineOperation({
    id: "solid.box",
    title: "Box",
    doc: "Makes a box along the world's axes.",
    args: z.strictObject({
      origin: originArgument("The corner with the least x, y and z"),
      size: threeSizes()
        .describe("Size along x, y and z")
        .meta({ examples: [[40, 30, 10]] }),
    }),
    run: (shape, { featureId }) => makeBox(shape, featureId),
  }),
  defineOperation({
    id: "solid.cylinder",
    title: "Cylinder",
    doc: "Makes a cylinder that stands on a round base.",
    args: z.strictObject({
      origin: originArgument("Centre of the base"),
      axis: axisArgument("Direction from the base to the top"),
      radius: sizeArgument("Radius", 10),
      height: sizeArgument("Height along the axis", 20),
    }),
    run: (shape, { featureId }) => makeCylinder(shape, featureId),
  }),
  defineOperation({
    id: "solid.cone",
    title: "Cone",
    doc: "Makes a cone, or with a top radius a cone with a flat top.",
    args: z.strictObject({
      origin: originArgument("Centre of the base"),
      axis: axisArgument("Direction from the base to the top"),
      radius: length()
        .nonnegative()
        .describe("Radius of the base")
        .meta({ examples: [10] }),
      topRadius: length().nonnegative().default(0).describe("Radius of the top; 0 gives a point"),
      height: sizeArgument("Height along the axis", 20),
    }),
    run: (shape, { featureId }) => makeCone(shape, featureId),
  }),
  defineOperation({
    id: "solid.sphere",
    title: "Sphere",
    doc: "Makes a ball.",
    args: z.strictObject({ origin: originArgument("Centre"), radius: sizeArgument("Radius", 10) }),
    run: (shape, { featureId }) => makeSphere(shape, featureId),
  }),
  defineOperation({
    id: "solid.ellipsoid",
    title: "Ellipsoid",
    doc: "Makes a ball with its own radius along each of the world's axes.",
    args: z.strictObject({
      origin: originArgument("Centre"),
      radii: threeSizes()
        .describe("Radii along x, y and z")
        .meta({ examples: [[20, 15, 10]] }),
    }),
    run: (shape, { featureId }) => makeEllipsoid(shape, featureId),
  }),
  defineOperation({
    id: "solid.torus",
    title: "Torus",
    doc: "Makes a ring with a round section. A tube that reaches the axis leaves no hole.",
    args: z.strictObject({
      origin: originArgument("Centre"),
      axis: axisArgument("Direction through the hole"),
      majorRadius: sizeArgument("Distance from the axis to the middle of the tube", 20),
      minorRadius: sizeArgument("Radius of the tube", 5),
    }),
    run: (shape, { featureId }) => makeTorus(shape, featureId),
  }),
  defineOperation({
    id: "solid.polyhedron",
    title: "Polyhedron",
    doc: "Makes a solid from points and flat faces, which may be concave. The faces must close it and must not cross.",
    args: z.strictObject({
      points: z
        .array(point())
        .min(4)
        .describe("The corners")
        .meta({
          examples: [
            [
              [0, 0, 0],
              [20, 0, 0],
              [0, 20, 0],
              [0, 0, 20],
            ],
          ],
        }),
      faces: z
        .array(z.array(z.int().nonnegative()).min(3))
        .min(4)
        .describe("Each face's points, counted from 0, anticlockwise seen from outside")
        .meta({
          examples: [
            [
              [0, 2, 1],
              [0, 1, 3],
              [1, 2, 3],
              [0, 3, 2],
            ],
          ],
        }),
    }),
    run: (shape, { featureId }) => makePolyhedron(shape, featureId),
  }),
];
