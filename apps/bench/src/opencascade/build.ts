import type { Feature } from "@knotwork/part";
import type { Shape } from "./binding.ts";
import { type Arguments, OPERATIONS } from "./operations.ts";

export function buildShape(features: readonly Feature[], body: string): Shape {
  const shapes = new Map<string, Shape>();
  const get = (id: string): Shape => {
    const shape = shapes.get(id);
    if (!shape) throw new Error(`there is no body "${id}"`);
    return shape;
  };
  for (const feature of features) {
    const args = feature.args as unknown as Arguments;
    shapes.set(args.target ?? feature.id, OPERATIONS[feature.op](args, get));
  }
  return get(body);
}
