import { defineFormat, type FileFormat, length, z } from "@knotwork/core";
import { readDxf } from "./dxf-read.ts";
import { isDxf } from "./dxf-records.ts";
import { writeDxf } from "./dxf-write.ts";
import { outlineOf } from "./outline.ts";
import { writeSvg } from "./svg.ts";

const DRAWN = ["sketch", "wire", "solid", "sheet"];

const view = () =>
  z.strictObject({
    face: z.string().optional().describe("The name of a flat face to draw; by default the largest"),
    section: z.enum(["XY", "XZ", "YZ"]).optional().describe("Draw the section by this plane instead"),
    offset: length().default(0).describe("How far the section's plane is moved along its normal"),
  });

export const drawingFormats = (): FileFormat[] => [
  defineFormat({
    id: "dxf",
    title: "DXF",
    extensions: ["dxf"],
    mediaType: "image/vnd.dxf",
    holds: DRAWN,
    settings: view(),
    recognize: isDxf,
    read: (bytes, options) => [{ body: readDxf(bytes, options) }],
    write: (items, _, settings) => writeDxf(outlineOf(items, settings)),
  }),
  defineFormat({
    id: "svg",
    title: "SVG",
    extensions: ["svg"],
    mediaType: "image/svg+xml",
    holds: DRAWN,
    settings: view(),
    write: (items, partName, settings) => writeSvg(outlineOf(items, settings), partName),
  }),
];
