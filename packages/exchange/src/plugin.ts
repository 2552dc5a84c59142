import type { Plugin } from "@knotwork/core";
import { drawingFormats } from "./drawing/formats.ts";
import { importOperation } from "./import.ts";
import { meshFormats } from "./mesh/formats.ts";
import { stepFormat } from "./step/format.ts";

const makePlugin = (): Plugin => ({
  name: "exchange",
  operations: [importOperation],
  formats: [stepFormat, ...meshFormats(), ...drawingFormats()],
});

export const exchangePlugin: Plugin = /* @__PURE__ */ makePlugin();
