// Solves a sheet whose offsets may fail, so that it can still be seen and mended.
import { isKnotworkError } from "@knotwork/core";
import { evaluateExpression } from "@knotwork/part";
import { type Drawing, offsetEntities, type Solution, solveDrawing } from "@knotwork/sketch";
import { Sheet } from "./sheet.ts";

/** With the curves of its offsets as they were before solving, so that the rules which name them can be checked. */
export function withOffsets(given: Sheet, parameters: ReadonlyMap<string, number>): Sheet {
  const sheet = new Sheet({ ...given, entities: given.drawn() });
  for (const [id, rule] of Object.entries(sheet.rules).filter(([, { type }]) => type === "offset")) {
    try {
      const value = evaluateExpression(String(rule.seen ?? rule.value), parameters);
      Object.assign(sheet.entities, offsetEntities({ ...sheet.edges, ...sheet.entities }, id, { ...rule, value }));
    } catch (error) {
      if (!isKnotworkError(error)) throw error;
    }
  }
  return sheet;
}

/** Leaves out each constraint that is refused, such as an offset that leaves nothing, and notes why in `faults`. */
export function solveWithOffsets(
  drawing: Drawing,
  faults: Map<string, string>,
): Solution & Pick<Drawing, "constraints"> {
  const constraints = { ...drawing.constraints };
  for (;;) {
    try {
      return { ...solveDrawing({ ...drawing, constraints }), constraints };
    } catch (error) {
      if (!isKnotworkError(error)) throw error;
      const id = error.place?.argument?.replace(/^constraints\./, "") ?? "";
      if (!Object.hasOwn(constraints, id)) throw error;
      faults.set(id, error.message.replace(` "${id}"`, ""));
      delete constraints[id];
    }
  }
}
