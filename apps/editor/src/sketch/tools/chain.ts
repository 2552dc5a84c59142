// Follows entities from end to end, as far as there is just one way to go.
import type { Entity } from "@knotwork/sketch";
import { gap, outlineOf, SAME } from "../plane.ts";

export type Pool = Readonly<Record<string, Entity>>;

export interface Step {
  readonly id: string;
  /** Whether the chain runs from the entity's end to its start. */
  readonly backwards: boolean;
}

const turned = ({ id, backwards }: Step): Step => ({ id, backwards: !backwards });

/** Guides chain with guides only, and a closed curve stands alone. */
export function chainThrough(pool: Pool, first: string): Step[] {
  const startOf = ({ id, backwards }: Step) => outlineOf(pool[id]).at(backwards ? -1 : 0) ?? [Number.NaN, Number.NaN];
  const leadsTo = (step: Step, next: Step): boolean => gap(startOf(turned(step)), startOf(next)) < SAME;
  const steps = Object.entries(pool)
    .filter(([, { construction, follows }]) => !construction === !pool[first].construction && follows === undefined)
    .map(([id]) => ({ id, backwards: false }))
    .filter((step) => !leadsTo(step, step))
    .flatMap((step) => [step, turned(step)]);
  function extended(start: readonly Step[]): Step[] {
    const chain = [...start];
    for (;;) {
      const last = chain[chain.length - 1];
      const next = steps.filter((step) => step.id !== last.id && leadsTo(last, step));
      if (next.length !== 1 || chain.some(({ id }) => id === next[0].id)) return chain;
      chain.push(next[0]);
    }
  }
  const start = { id: first, backwards: false };
  return leadsTo(start, start) ? [start] : extended(extended([start]).map(turned).reverse());
}
