// Fillets, chamfers and shells on random edges and faces of boolean results.
import { nearestOnCurve, segmentLength } from "@knotwork/curves";
import { addScaled, dot, type Vec3 } from "@knotwork/math";
import type { Feature } from "@knotwork/part";
import { nearestOnSurface } from "@knotwork/surfaces";
import {
  type Edge,
  edgesOf,
  edgesOfFaces,
  type Face,
  faceNormal,
  facesOf,
  GENERIC_SHARE,
  interiorPoints,
  namesOf,
  pointAt,
  type SolidBody,
  usesByEdge,
} from "@knotwork/topology";
import { locatePoint } from "@knotwork/trimming";
import type { Dice } from "./dice.ts";
import { meshing, validity, volumeOf } from "./laws.ts";
import { combined, drawScene, type Operand, type SetOperation } from "./scene.ts";
import { demand, isRefusal, type Suite, type Trial } from "./trial.ts";

export const blends: Suite = {
  maxRefused: 0.05,
  counts: (group) => group === "small fillet" || group === "small chamfer",
  run(trial) {
    const { operand, body, dice } = drawBody(trial);
    const kind = dice.pick(["fillet", "fillet", "chamfer", "shell"] as const);
    const isSmall = dice.chance(0.75);
    trial.group = `${isSmall ? "small" : "large"} ${kind}`;
    const share = isSmall ? SMALL : dice.magnitude(SMALL, 1);
    const apply = (op: string, args: Feature["args"]): SolidBody => {
      const step: Feature = { id: kind, op, args: { target: operand.id, ...args } };
      const result = trial.build({ id: operand.id, features: [...operand.features, step] });
      demand(validity(result));
      demand(meshing(result));
      return result;
    };
    const names = namesOf(body);
    if (kind === "shell") {
      const open = drawSome(dice, facesOf(body), 0, 2);
      const thickness = share * shortestOf(edgesOf(body));
      const result = apply("solid.shell", { faces: open.map((face) => ({ name: names.faces.get(face) })), thickness });
      demand(keepsWalls(body, result, open, thickness));
    } else {
      const edges = drawSome(dice, sharpEdgesOf(body), 1, 4);
      const size = share * shortestOf(edgesNear(body, edges));
      const picks = edges.map((edge) => ({ name: names.edges.get(edge) }));
      const result = apply(`blend.${kind}`, { edges: picks, [kind === "fillet" ? "radius" : "distance"]: size });
      demand(movesEdges(body, result, edges));
      if (isSmall) demand(keepsTheRest(body, result, size));
    }
  },
};

/** Of the shortest edge nearby. */
const SMALL = 0.1;
const OPERATIONS: readonly SetOperation[] = ["union", "subtract", "intersect"];
/** Each case may try this many scenes, which no other case shares. */
const SCENES_PER_CASE = 16;

/** A boolean of two solids, in general position or on the grid, that has a sharp edge. */
function drawBody(trial: Trial): { operand: Operand; body: SolidBody; dice: Dice } {
  for (let scene = SCENES_PER_CASE * trial.seed; ; scene++) {
    const { layout, operands, dice } = drawScene(scene);
    if (layout === "nudged") continue;
    const operand = combined(dice.pick(OPERATIONS), operands[0], operands[1]);
    try {
      const body = trial.build(operand);
      if (sharpEdgesOf(body).length > 0) return { operand, body, dice };
    } catch (error) {
      // The other suite counts these.
      if (!isRefusal(error)) throw error;
    }
  }
}

function drawSome<Item>(dice: Dice, items: readonly Item[], least: number, most: number): Item[] {
  return [...new Set(Array.from({ length: dice.integer(least, most) }, () => dice.pick(items)))];
}

/** A closed edge counts by its width: a tenth of the way round is more than half its radius, where often no ball fits. */
const shortestOf = (edges: readonly Edge[]): number =>
  Math.min(...edges.map((edge) => segmentLength(edge) / (edge.start === edge.end ? Math.PI : 1)));

/** The cosine of 1°. */
const SMOOTH = 0.99985;

function sharpEdgesOf(body: SolidBody): Edge[] {
  return [...usesByEdge(facesOf(body))].flatMap(([edge, uses]) => {
    const normals = uses.map(({ face }) => {
      const { u, v } = nearestOnSurface(face.surface, pointAt(edge, GENERIC_SHARE));
      return faceNormal(face, u, v);
    });
    return uses.length === 2 && Math.abs(dot(normals[0], normals[1])) < SMOOTH ? [edge] : [];
  });
}

/** The edges of the faces beside these. */
function edgesNear(body: SolidBody, edges: readonly Edge[]): Edge[] {
  const uses = usesByEdge(facesOf(body));
  return edgesOfFaces(edges.flatMap((edge) => uses.get(edge) ?? []).map(({ face }) => face));
}

/** A blend cuts a convex edge away and buries a concave one, so most of the edge is off the new boundary. */
function movesEdges(body: SolidBody, result: SolidBody, edges: readonly Edge[]): string | undefined {
  // Where the edge lay on another lump, that lump's boundary is still there.
  const isShared = (point: Vec3): boolean =>
    body.solids.filter((lump) => locatePoint({ kind: "solid", solids: [lump] }, point).side === "boundary").length > 1;
  const stays = (edge: Edge): boolean =>
    [0.2, GENERIC_SHARE, 0.8]
      .map((share) => pointAt(edge, share))
      .every((point) => locatePoint(result, point).side === "boundary" && !isShared(point));
  const edge = edges.find(stays);
  return edge && `edge: the one through [${pointAt(edge, 0.5).join(", ")}] is still there`;
}

/** In sizes of the blend: even in a wedge of 6°, a ball touches no further from the edge than this. */
const FAR = 20;

function keepsTheRest(body: SolidBody, result: SolidBody, size: number): string | undefined {
  for (const face of facesOf(body)) {
    const [foot] = interiorPoints(face);
    if (!foot || edgesOf(body).some((edge) => nearestOnCurve(edge, foot.point).distance < FAR * size)) continue;
    if (locatePoint(result, foot.point).side !== "boundary") return `face: [${foot.point.join(", ")}] has moved`;
  }
  return undefined;
}

/** Half a thickness under a face that stays, there is material wherever there was before; above it, none is added. */
function keepsWalls(body: SolidBody, result: SolidBody, open: readonly Face[], thickness: number): string | undefined {
  if (!(volumeOf(result) < volumeOf(body))) return "volume: the shell took nothing away";
  for (const face of facesOf(body).filter((it) => !open.includes(it))) {
    const [foot] = interiorPoints(face);
    if (!foot || edgesOfFaces([face]).some((edge) => nearestOnCurve(edge, foot.point).distance < thickness)) continue;
    const outwards = faceNormal(face, foot.u, foot.v);
    const [under, above] = [-1, 1].map((way) => addScaled(foot.point, outwards, (way * thickness) / 2));
    const changes = (point: typeof under, side: string): boolean =>
      locatePoint(body, point).side === side && locatePoint(result, point).side !== side;
    if (changes(under, "inside") || changes(above, "outside")) return `wall: wrong beside [${foot.point.join(", ")}]`;
  }
  return undefined;
}
