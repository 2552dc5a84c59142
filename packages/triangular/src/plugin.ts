import {
  bodyRef,
  defineOperation,
  definePlugin,
  type FileFormat,
  fileArguments,
  KnotworkError,
  length,
  type Plugin,
  point,
  type Triangles,
  z,
} from "@knotwork/core";
import { isPly, isPlyMesh } from "./files/ply.ts";
import { readScan } from "./files/read.ts";
import { interpolateTriangular } from "./fit/interpolate.ts";
import type { Scan } from "./fit/scan.ts";
import { triangularBody, triangularKind } from "./kind.ts";

export type { TriangularBody } from "./kind.ts";

const interpolate = defineOperation({
  id: "triangular.interpolate",
  title: "Surface through a scan",
  doc: "Makes a smooth sheet, open or closed, through scattered points: from a list, a scan file (XYZ, CSV or PLY) or a mesh body.",
  args: z.strictObject({
    ...fileArguments(),
    mesh: bodyRef("mesh").optional().describe("A mesh whose points and triangles to use; it is used up"),
    points: z.array(point()).optional().describe("The points, if no file or mesh gives them"),
    triangles: z
      .array(z.tuple([z.int(), z.int(), z.int()]))
      .optional()
      .describe("Three point numbers each, from 0; found from the points if absent"),
    normals: z
      .array(z.tuple([z.number(), z.number(), z.number()]))
      .optional()
      .describe("One for each point; estimated if absent"),
    maxEdge: length().positive().optional().describe("Gaps wider than this stay open, where the triangles are found"),
    minSpacing: length().positive().optional().describe("Of points closer together than this, one is kept"),
  }),
  run(args, context) {
    const { mesh, points, maxEdge, minSpacing } = args;
    if ([args.file ?? args.blob, mesh, points].filter((source) => source !== undefined).length !== 1) {
      throw new KnotworkError("invalid-argument", "Give exactly one of points, a scan file and a mesh.", {
        argument: "points",
      });
    }
    function sourceScan(): Scan {
      if (points) return { points };
      if (mesh === undefined) return readScan(context.read(args));
      const [{ positions, triangles }] = context.unwrap<Triangles>(mesh, "triangles");
      context.consume(mesh);
      return { points: positions, triangles };
    }
    const source = sourceScan();
    const scan = {
      points: source.points,
      triangles: args.triangles ?? source.triangles,
      normals: args.normals ?? source.normals,
    };
    return triangularBody(
      interpolateTriangular(scan, { maxEdge, minSpacing, progress: context.progress }),
      context.featureId,
    );
  },
});

const read: FileFormat["read"] = (bytes, { namePrefix, progress }) => [
  { body: triangularBody(interpolateTriangular(readScan(bytes), { progress }), namePrefix) },
];

export const triangularPlugin: Plugin = definePlugin({
  name: "triangular",
  operations: [interpolate],
  kinds: [triangularKind],
  formats: [
    {
      id: "ply",
      title: "PLY points",
      extensions: ["ply"],
      mediaType: "application/octet-stream",
      holds: [],
      recognize: (bytes) => isPly(bytes) && !isPlyMesh(bytes),
      read,
    },
    {
      id: "points",
      title: "XYZ or CSV points",
      extensions: ["xyz", "csv", "tsv", "txt", "asc", "pts"],
      mediaType: "text/plain",
      holds: [],
      read,
    },
  ],
});
