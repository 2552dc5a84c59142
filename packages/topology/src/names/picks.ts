// Resolving picks. The grammar of names is in naming.ts.
import type { EntityPick } from "@knotwork/core";
import { KnotworkError } from "@knotwork/core/errors";
import type { Vec3 } from "@knotwork/math";
import { edgesOf, edgesOfFaces, facesOf } from "../entities.ts";
import { nearestEdge, nearestFace } from "../nearest.ts";
import type { Body, Edge, Face } from "../types.ts";
import { namesOf, piecesInOrder, unescapeName } from "./naming.ts";
import { branchesOf, neighbourhoodOf } from "./neighbourhood.ts";

export type Picks = readonly EntityPick[] | "all";

/** A face that was split since it was picked gives all its pieces. Throws `lost-pick` for a pick that gives none. */
export function resolveFaces(body: Body, picks: Picks): Face[] {
  if (picks === "all") return [...facesOf(body)];
  const nearest = (point: Vec3): Face | undefined => nearestFace(facesOf(body), point)?.face;
  return resolve(
    picks,
    "face",
    (name) => facesNamed(body, name),
    nearest,
    (face) => namesOf(body).faces.get(face),
  );
}

/** An edge that was split since it was picked gives all its pieces. Throws `lost-pick` for a pick that gives none. */
export function resolveEdges(body: Body, picks: Picks): Edge[] {
  if (picks === "all") return [...edgesOf(body)];
  const nearest = (point: Vec3): Edge | undefined => nearestEdge(edgesOf(body), point)?.edge;
  return resolve(
    picks,
    "edge",
    (name) => edgesNamed(body, name),
    nearest,
    (edge) => namesOf(body).edges.get(edge),
  );
}

function resolve<Entity>(
  picks: readonly EntityPick[],
  noun: "face" | "edge",
  named: (name: string) => readonly Entity[],
  nearest: (point: Vec3) => Entity | undefined,
  nameOf: (entity: Entity) => string | undefined,
): Entity[] {
  const found = picks.flatMap((pick) => {
    if ("near" in pick) {
      const entity = nearest(pick.near);
      if (!entity) throw new KnotworkError("lost-pick", `The body has no ${noun} to pick.`, { point: pick.near });
      return [entity];
    }
    const entities = named(pick.name);
    if (entities.length > 0) return entities;
    const likely = pick.hint && nearest(pick.hint);
    const advice = likely ? `Pick it again: "${nameOf(likely)}" is now nearest to where it was.` : "Pick it again.";
    const message = `The body has no ${noun} named "${pick.name}". ${advice}`;
    throw new KnotworkError("lost-pick", message, { [noun]: pick.name, point: pick.hint });
  });
  return [...new Set(found)];
}

/** The item that an ordinal such as `1of2` means, provided that there are still that many. */
function byOrdinal<Item>(text: string, items: readonly Item[]): Item[] {
  const [index, count] = text.split("of").map(Number);
  return count === items.length && index >= 1 ? items.slice(index - 1, index) : [];
}

const anyAnswers = (faces: readonly Face[], name: string): boolean =>
  faces.some((face) => face.names.includes(unescapeName(name)));

function facesNamed(body: Body, name: string): readonly Face[] {
  const around = neighbourhoodOf(body);
  const [base, mark, qualifier] = name.split(/([~#])/);
  const pieces = around.answering.get(unescapeName(base)) ?? [];
  if (mark === undefined || pieces.length === 0) return pieces;
  if (mark === "#") return byOrdinal(qualifier, piecesInOrder(pieces));
  return pieces.filter((face) => anyAnswers(around.facesBeside(face), qualifier));
}

function edgesNamed(body: Body, name: string): readonly Edge[] {
  const [base, ...qualifiers] = name.split("@");
  if (body.kind === "wire") {
    const pieces = body.edges.filter((_, index) => body.names[index] === unescapeName(base));
    return qualifiers.length === 0 ? pieces : byOrdinal(qualifiers[0].slice(1), pieces);
  }
  const around = neighbourhoodOf(body);
  const sides = base.split("|").map((side) => facesNamed(body, side));
  let edges = edgesOfFaces(sides[0]).filter((edge) => {
    const faces = around.facesAlong(edge);
    const isOn = (side: readonly Face[]): boolean => faces.some((face) => side.includes(face));
    return (
      faces.length === sides.length &&
      sides.every(isOn) &&
      faces.every((face) => sides.some((side) => side.includes(face)))
    );
  });
  for (const qualifier of qualifiers) {
    if (edges.length === 0) break;
    const [mark, text] = [qualifier[0], qualifier.slice(1)];
    if (mark === "~") edges = edges.filter((edge) => anyAnswers(around.facesAtEnds(edge), text));
    else {
      const branches = branchesOf(edges, sides.flat());
      edges = mark === "#" ? byOrdinal(text, branches).flat() : byOrdinal(text, branches.flat());
    }
  }
  return edges;
}
