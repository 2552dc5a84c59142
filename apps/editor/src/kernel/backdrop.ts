// Projects the bodies' edges for the sketcher, which solves in the page and has no bodies of its own.
import { type EntityPick, isKnotworkError } from "@knotwork/core";
import { cross, dot, type Frame, LINEAR_RESOLUTION, norm, toLocal } from "@knotwork/math";
import type { BuiltItem, Feature } from "@knotwork/part";
import { type Entity, projectSegment, type Sketch } from "@knotwork/sketch";
import {
  type Body,
  type Edge,
  edgesOf,
  edgesOfFaces,
  type Face,
  facesOf,
  namesOf,
  pointAt,
  resolveEdges,
} from "@knotwork/topology";
import { asRecord } from "../forms/values.ts";
import type { Backdrop } from "./protocol.ts";

/** More than anyone can snap to, and still quick to search under the pointer. */
const MAX_EDGES = 2000;
/** Shares of an edge that no symmetric curve has all in a plane by chance. */
const PROBES = [0, 0.31, 0.77, 1];
/** Radians; a lesser slope doesn't show. */
const UPRIGHT = 1e-6;

/** The item's faces and edges, unless it is a mesh or a datum. */
export function exactBody(built: BuiltItem | undefined): Body | undefined {
  return built && ["solid", "sheet", "wire"].includes(built.item.kind) ? (built.item as Body) : undefined;
}

/** A sketch with nothing in it, which builds for as long as its plane does. */
export const blankOf = (sketch: Feature): Feature => ({
  ...sketch,
  suppressed: false,
  args: { plane: sketch.args.plane, entities: {} },
});

export function backdropOf(sketch: Feature, items: readonly BuiltItem[]): Backdrop | undefined {
  const blank = items.find(({ id }) => id === sketch.id);
  if (!blank) return undefined;
  const { frame } = blank.item as Sketch;
  const projections = Object.entries(asRecord(sketch.args.entities)).flatMap(([id, written]) => {
    const { type, body: owner, edge } = asRecord(written);
    const body = exactBody(items.find((item) => item.id === owner));
    const isPick = typeof asRecord(edge).name === "string" || Array.isArray(asRecord(edge).near);
    if (type !== "projection" || !body || !isPick) return [];
    return projected(() => resolveEdges(body, [edge as EntityPick])[0], frame).map((entity) => [id, entity] as const);
  });
  const edges = items.flatMap((item) => {
    const body = item.hidden ? undefined : exactBody(item);
    if (!body) return [];
    return edgesToSnapTo(body, frame).flatMap((edge) =>
      projected(() => edge, frame).map((entity) => ({
        body: item.id,
        name: namesOf(body).edges.get(edge) ?? "",
        hint: pointAt(edge, 0.5),
        entity,
      })),
    );
  });
  return {
    sketch: sketch.id,
    placement: { origin: frame.origin, normal: frame.z, xAxis: frame.x },
    projections: Object.fromEntries(projections),
    edges: edges.slice(0, MAX_EDGES),
  };
}

/** Empty where the edge is refused; building the sketch then says why. */
function projected(find: () => Edge, frame: Frame): Entity[] {
  try {
    return [projectSegment(find(), frame)];
  } catch (error) {
    if (isKnotworkError(error)) return [];
    throw error;
  }
}

/** Those in the plane, and then the far edges of the fillets and chamfers round it, which show as the outline. */
function edgesToSnapTo(body: Body, frame: Frame): Edge[] {
  const inPlane = new Set(edgesOf(body).filter((edge) => liesAt(edge, frame, 0)));
  const beyond = facesOf(body).flatMap((face) => {
    const rim = edgesOfFaces([face]);
    if (!rim.some((edge) => inPlane.has(edge)) || isUpright(face.surface, frame)) return [];
    return rim.filter((edge) => !inPlane.has(edge) && liesAt(edge, frame, heightOf(edge, frame, 0)));
  });
  return [...new Set([...inPlane, ...beyond])];
}

/** A wall's far edges hide behind its near ones. */
function isUpright(surface: Face["surface"], { z }: Frame): boolean {
  if (surface.kind === "plane") return Math.abs(dot(surface.frame.z, z)) < UPRIGHT;
  return surface.kind === "cylinder" && norm(cross(surface.frame.z, z)) < UPRIGHT;
}

const heightOf = (edge: Edge, frame: Frame, share: number): number => toLocal(frame, pointAt(edge, share))[2];

const liesAt = (edge: Edge, frame: Frame, height: number): boolean =>
  PROBES.every((share) => Math.abs(heightOf(edge, frame, share) - height) <= edge.tolerance + LINEAR_RESOLUTION);
