import { KnotworkError } from "@knotwork/core/errors";
import type { SolidBody } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";

/** Runs the full checker on a solid whose construction can't rule out that it passes through itself. */
export function requireSound(body: SolidBody, subject: string, advice: string): SolidBody {
  const [fault] = findFaults(body);
  if (!fault) return body;
  throw new KnotworkError("self-intersecting", `${subject} isn't a valid solid. ${fault.message} ${advice}`);
}
