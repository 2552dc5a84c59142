import type { EntityPick } from "@knotwork/core";
import { type Segment, transformSegment } from "@knotwork/curves";
import { distance, type Frame, LINEAR_RESOLUTION } from "@knotwork/math";
import { type Entity, entitySegment, lift, type NamedSegment } from "./entities.ts";
import { joinEntities } from "./join.ts";

/** Curves in a plane. They lie in the world's xy plane, and `frame` carries them to their place. */
export interface Sketch {
  readonly kind: "sketch";
  readonly frame: Frame;
  /** In the order of their ids. */
  readonly curves: readonly NamedSegment[];
  readonly guides: readonly NamedSegment[];
  /** The regions that are material, where not all are meant. */
  readonly picks?: readonly EntityPick[];
}

/** Joins the entities' ends, and drops lines of no length. The order of the keys makes no difference. */
export function makeSketch(frame: Frame, entities: Readonly<Record<string, Entity>>): Sketch {
  const sorted = Object.entries(entities)
    .filter(([, it]) => !(it.type === "line" && distance(lift(it.from), lift(it.to)) <= LINEAR_RESOLUTION))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const guides = sorted.filter(([, entity]) => entity.construction);
  return {
    kind: "sketch",
    frame,
    curves: joinEntities(sorted.filter(([, entity]) => !entity.construction)),
    guides: guides.map(([id, entity]) => ({ id, segment: entitySegment(id, entity) })),
  };
}

export const placeSegment = (sketch: Sketch, segment: Segment): Segment => transformSegment(segment, sketch.frame);
