import { bodyRef, defineOperation, length, type Operation, type Plugin, point, z } from "@knotwork/core";
import { translation, type Vec3 } from "@knotwork/math";
import type { MeshBody } from "./body.ts";
import { meshKind } from "./kind.ts";
import { meshToSolid } from "./polyhedron.ts";
import { meshFromFacets } from "./rebuild.ts";
import { repairMesh } from "./repair.ts";
import { MAX_EXPONENT, MIN_EXPONENT, meshSuperquadric, type SuperquadricOptions } from "./superquadrics/mesh.ts";
import type { Superquadric } from "./superquadrics/shape.ts";
import { transformMesh } from "./transform.ts";

const toleranceArgument = () => length().positive().default(0.01).describe("Greatest distance from the true surface");

function shapeArguments(radii: Vec3) {
  const radius = length().positive();
  const exponent = z.number().min(MIN_EXPONENT).max(MAX_EXPONENT);
  return {
    origin: point().default([0, 0, 0]).describe("The centre"),
    radii: z
      .tuple([radius, radius, radius])
      .describe("Along x, y and z")
      .meta({ examples: [radii] }),
    exponents: z
      .tuple([exponent, exponent])
      .describe("Along z and about it: near 0 is square, 1 round, 2 bevelled and more pinched")
      .meta({ examples: [[0.5, 0.5]] }),
    tolerance: toleranceArgument(),
  };
}

function placed(shape: Superquadric, args: SuperquadricOptions & { origin: Vec3 }, name: string): MeshBody {
  return transformMesh(meshSuperquadric(shape, args, name), translation(args.origin));
}

const operations = (): Operation[] => [
  defineOperation({
    id: "mesh.superellipsoid",
    title: "Superellipsoid",
    doc: "Makes a mesh that ranges from a rounded box through an ellipsoid to a star.",
    args: z.strictObject(shapeArguments([20, 15, 10])),
    run: (args, { featureId }) => placed({ ...args, type: "ellipsoid" }, args, featureId),
  }),
  defineOperation({
    id: "mesh.supertoroid",
    title: "Supertoroid",
    doc: "Makes a ring about z, whose outline and tube each range from square through round to pinched.",
    args: z.strictObject({
      ...shapeArguments([5, 5, 5]),
      ring: z
        .number()
        .min(1)
        .max(1000)
        .describe("The ring's radius, in units of the radii")
        .meta({ examples: [3] }),
    }),
    run: (args, { featureId }) => placed({ ...args, type: "toroid" }, args, featureId),
  }),
  defineOperation({
    id: "mesh.superhyperboloid",
    title: "Superhyperboloid",
    doc: "Makes a waisted column along z (one sheet) or two cups along x (two sheets), closed by flat caps.",
    args: z.strictObject({
      ...shapeArguments([10, 10, 10]),
      sheets: z.int().min(1).max(2).default(1).describe("1 or 2"),
      length: length()
        .positive()
        .describe("Distance between the caps")
        .meta({ examples: [40] }),
    }),
    run: (args, { featureId }) =>
      placed({ ...args, type: args.sheets === 1 ? "one-sheet" : "two-sheets" }, args, featureId),
  }),
  defineOperation({
    id: "mesh.repair",
    title: "Repair mesh",
    doc: "Closes cracks and flat holes, and turns a mesh outwards. Any other hole is refused, with its place.",
    args: z.strictObject({ target: bodyRef("mesh").describe("The mesh to repair") }),
    run: ({ target }, context) => repairMesh(context.get<MeshBody>(target, "mesh")),
  }),
  defineOperation({
    id: "mesh.toSolid",
    title: "Mesh to solid",
    doc: "Turns a small mesh into an exact solid of flat faces, which can be blended, sketched on and written as STEP.",
    args: z.strictObject({ target: bodyRef("mesh").describe("The mesh to convert") }),
    run: ({ target }, context) => meshToSolid(context.get<MeshBody>(target, "mesh"), context.featureId),
  }),
  defineOperation({
    id: "mesh.fromSolid",
    title: "Solid to mesh",
    doc: "Turns a solid or sheet into a mesh, as finely as you choose.",
    args: z.strictObject({
      target: bodyRef("solid", "sheet").describe("The body to convert"),
      tolerance: toleranceArgument(),
    }),
    run({ target, tolerance }, context) {
      // A body with a form meshes itself far more cheaply than its plain version.
      const body = context.get(target).form ? context.get(target) : context.get(target, "solid", "sheet");
      return meshFromFacets(context.kindOf(body).mesh(body, { tolerance }));
    },
  }),
];

export const meshesPlugin: Plugin = { name: "meshes", operations: /* @__PURE__ */ operations(), kinds: [meshKind] };
