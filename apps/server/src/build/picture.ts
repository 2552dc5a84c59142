import { defineFormat, definePlugin, type Plugin, z } from "@knotwork/core";
import { drawThumbnail } from "./thumbnail.ts";

/** The depth buffer of the largest picture takes 300 MB. */
const pixels = () => z.int().min(16).max(2048);

const png = defineFormat({
  id: "png",
  title: "PNG",
  extensions: ["png"],
  mediaType: "image/png",
  holds: ["solid", "sheet", "wire", "mesh"],
  settings: z.strictObject({ width: pixels().default(960), height: pixels().default(720) }),
  write: (bodies, _, size) =>
    drawThumbnail(
      bodies.map(({ mesh, color }) => ({ mesh: mesh(), color })),
      size,
    ),
});

/** Pictures of parts as a file format, drawn with no browser. */
export const picturePlugin: Plugin = definePlugin({ name: "picture", formats: [png] });
