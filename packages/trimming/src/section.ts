import type { Progress } from "@knotwork/core/errors";
import { coverGaps, facesOf, joinEdges, type SheetBody, type SolidBody, type WireBody } from "@knotwork/topology";
import { operandsOf } from "./classify.ts";
import { imprint } from "./imprint/imprint.ts";
import { maxGapAmong } from "./limits.ts";

/**
 * The curves in which the faces of two bodies meet, tangent ones included; where faces coincide, their common border.
 * Each edge is named `name/<a face of a>/<a face of b>`.
 */
export function section(
  a: SolidBody | SheetBody,
  b: SolidBody | SheetBody,
  name: string,
  progress?: Progress,
): WireBody {
  const [ofA, ofB] = operandsOf(imprint(facesOf(a), facesOf(b), progress));
  const shared = [...ofA.uses.keys()].filter((edge) => ofB.uses.has(edge));
  const nameOfCurve = new Map(
    shared.map((edge) => [
      edge.curve,
      [name, ...[ofA, ofB].map(({ uses }) => uses.get(edge)?.[0].face.names[0])].join("/"),
    ]),
  );
  const edges = joinEdges(shared);
  const names = edges.map(({ curve }) => nameOfCurve.get(curve) ?? name);
  return coverGaps({ kind: "wire", edges, names }, maxGapAmong([...ofA.faces, ...ofB.faces]));
}
