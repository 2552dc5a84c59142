// The last step of a boolean or a cut.
import type { Progress } from "@knotwork/core/errors";
import { memo } from "@knotwork/math";
import {
  type Body,
  coedgeStart,
  enclosedBy,
  type Face,
  faceProperties,
  facesOf,
  isExact,
  pointAt,
  type Solid,
  type Vertex,
} from "@knotwork/topology";
import { findFaults } from "./full-check.ts";
import { FACE_CONTACT, unresolvedContact } from "./limits.ts";

/**
 * Where every contact was exact, the result is valid by construction. Where a tolerance had to bridge a gap, facts may
 * contradict each other, so those faces go through the full checker. `before` are the operands' faces.
 * Throws `unresolved-contact`.
 */
export function confirmResult<Kind extends Body>(result: Kind, before: readonly Face[], progress?: Progress): Kind {
  const doubtful = facesOf(result).filter(isDoubtful);
  if (doubtful.length === 0) return result;
  const old = new Set(before);
  const suspects = doubtful.filter((face) => !old.has(face));
  if (suspects.length === 0) return result;
  const thick = withoutSkins(result, new Set(suspects));
  if (thick !== result) return confirmResult(thick, before, progress);
  const [fault] = findFaults(result, suspects, progress);
  if (!fault) return result;
  const edge = fault.edge ?? (fault.face?.loops[0] ?? suspects[0].loops[0]).coedges[0].edge;
  const what = `The result would be invalid (${fault.message.replace(/\.$/, "").toLowerCase()})`;
  throw unresolvedContact(what, fault.point ?? pointAt(edge, 0.5));
}

export const isDoubtful = (face: Face): boolean => !isExact(face) || isPinched(face);

/** Whether marched curves bring the face to one vertex twice. Round such a point they are as vague as a tangency. */
const isPinched = /* @__PURE__ */ memo(({ loops }: Face): boolean => {
  const ends: Vertex[] = [];
  for (const { coedges } of loops) {
    for (const coedge of coedges) {
      const start = coedgeStart(coedge);
      if (start && coedge.edge.curve.kind === "nurbs") ends.push(start);
    }
  }
  return new Set(ends).size < ends.length;
});

/** A lump that is on average thinner than the contact distance is two faces that touch, and no solid. */
function withoutSkins<Kind extends Body>(body: Kind, suspects: ReadonlySet<Face>): Kind {
  if (body.kind !== "solid") return body;
  const isSkin = ({ shells: [{ faces }] }: Solid): boolean =>
    faces.some((face) => suspects.has(face)) &&
    2 * Math.abs(enclosedBy(faces).volume) <
      FACE_CONTACT * faces.reduce((area, face) => area + faceProperties(face).area, 0);
  const solids = body.solids.filter((solid) => !isSkin(solid));
  return solids.length === body.solids.length ? body : { ...body, solids };
}
