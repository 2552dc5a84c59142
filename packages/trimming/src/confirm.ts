// The last step of a boolean or a cut.
import { type Body, type Face, facesOf, isExact, pointAt } from "@knotwork/topology";
import { findFaults } from "./full-check.ts";
import { unresolvedContact } from "./limits.ts";

/**
 * Where every contact was exact, the result is valid by construction. Where a tolerance had to bridge a gap, facts may
 * contradict each other, so those faces go through the full checker. `before` are the operands' faces.
 * Throws `unresolved-contact`.
 */
export function confirmResult<Kind extends Body>(result: Kind, ...before: (readonly Face[])[]): Kind {
  const inexact = facesOf(result).filter((face) => !isExact(face));
  if (inexact.length === 0) return result;
  const old = new Set(before.flat());
  const suspects = inexact.filter((face) => !old.has(face));
  const [fault] = suspects.length === 0 ? [] : findFaults(result, suspects);
  if (!fault) return result;
  const edge = fault.edge ?? (fault.face?.loops[0] ?? suspects[0].loops[0]).coedges[0].edge;
  const what = `The result would be invalid (${fault.message.replace(/\.$/, "").toLowerCase()})`;
  throw unresolvedContact(what, fault.point ?? pointAt(edge, 0.5));
}
