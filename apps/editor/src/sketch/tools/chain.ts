// Follows entities from end to end, as far as there is just one way to go.
import { clusterPoints, groupBy, type Vec3 } from "@knotwork/math";
import type { Entity } from "@knotwork/sketch";
import { outlineOf, SAME } from "../plane.ts";

export type Pool = Readonly<Record<string, Entity>>;

export interface Step {
  readonly id: string;
  /** Whether the chain runs from the entity's end to its start. */
  readonly backwards: boolean;
}

const turned = ({ id, backwards }: Step): Step => ({ id, backwards: !backwards });

/** Guides chain with guides only, and a closed curve stands alone. */
export function chainThrough(pool: Pool, first: string): Step[] {
  const ids = Object.keys(pool).filter(
    (id) => !pool[id].construction === !pool[first].construction && !pool[id].follows && outlineOf(pool[id]).length > 0,
  );
  const steps = ids.flatMap((id) => [false, true].map((backwards) => ({ id, backwards })));
  const starts = steps.map(({ id, backwards }): Vec3 => [...(outlineOf(pool[id]).at(backwards ? -1 : 0) ?? [0, 0]), 0]);
  const joints = clusterPoints(starts, SAME);
  const positions = new Map(ids.map((id, at) => [id, 2 * at]));
  const jointOf = ({ id, backwards }: Step): number => joints[(positions.get(id) ?? 0) + Number(backwards)];
  const isClosed = (step: Step): boolean => jointOf(step) === jointOf(turned(step));
  const leaving = groupBy(
    steps.filter((step) => !isClosed(step)),
    jointOf,
  );
  function extended(start: readonly Step[]): Step[] {
    const chain = [...start];
    const taken = new Set(chain.map(({ id }) => id));
    for (;;) {
      const last = chain[chain.length - 1];
      const next = (leaving.get(jointOf(turned(last))) ?? []).filter(({ id }) => id !== last.id);
      if (next.length !== 1 || taken.has(next[0].id)) return chain;
      taken.add(next[0].id);
      chain.push(next[0]);
    }
  }
  const start = { id: first, backwards: false };
  return isClosed(start) ? [start] : extended(extended([start]).map(turned).reverse());
}
