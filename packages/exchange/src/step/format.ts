import { defineFormat, type FileFormat, z } from "@knotwork/core";
import type { Body } from "@knotwork/topology";
import { readStep } from "./read/read.ts";
import { isStep } from "./syntax/file.ts";
import { writeStep } from "./write/write.ts";

export const stepFormat: FileFormat = defineFormat({
  id: "step",
  title: "STEP",
  extensions: ["step", "stp", "p21"],
  mediaType: "model/step",
  holds: ["solid", "sheet", "wire"],
  settings: z.strictObject({
    schema: z.enum(["AP214", "AP203", "AP242"]).default("AP214").describe("Application protocol"),
  }),
  recognize: isStep,
  read: readStep,
  write: (bodies, name, { schema }) =>
    writeStep(
      bodies.map((it) => ({ name: it.name, color: it.color, body: it.body as Body })),
      { name, schema },
    ),
});
