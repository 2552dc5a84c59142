// The edges that a fillet or a chamfer is given: singly, by the face that they bound, or all.
import { point, z } from "@knotwork/core";
import { type Edge, edgesOfFaces, resolveEdges, resolveFaces, type SolidBody } from "@knotwork/topology";
import { sharpEdges } from "./sharp-edges.ts";

export function blendPicks() {
  const face = z.boolean().optional().describe("It picks a face, for all of its sharp edges");
  const pick = z.union([
    z.strictObject({ name: z.string().min(1), hint: point().optional(), face }),
    z.strictObject({ near: point(), face }),
  ]);
  return z.union([z.literal("all"), z.array(pick)]).meta({ "x-role": "edges", "x-faces": true });
}

export function edgesToBlend(body: SolidBody, picks: z.output<ReturnType<typeof blendPicks>>): Edge[] {
  if (picks === "all") return sharpEdges(body);
  const [ofEdges, ofFaces] = [picks.filter(({ face }) => !face), picks.filter(({ face }) => face)];
  const edges = resolveEdges(body, ofEdges);
  const rims = new Set(edgesOfFaces(resolveFaces(body, ofFaces)));
  return rims.size === 0 ? edges : [...new Set([...edges, ...sharpEdges(body).filter((edge) => rims.has(edge))])];
}
