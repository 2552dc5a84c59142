// Drawing a case from a seed.
import { addScaled, cross, dot, normalize, scale, sub, type Vec3 } from "@knotwork/math";
import type { Feature } from "@knotwork/part";
import { Dice } from "./dice.ts";
import { type Field, MAKERS } from "./shapes.ts";

/** In general position; on a coarse grid, so that they touch; or on the grid and then moved by a hair. */
export const LAYOUTS = ["general", "grid", "nudged"] as const;
export type Layout = (typeof LAYOUTS)[number];

export type SetOperation = "union" | "subtract" | "intersect";

export interface Operand {
  readonly id: string;
  readonly features: readonly Feature[];
  readonly field: Field;
}

export interface Scene {
  readonly seed: number;
  readonly layout: Layout;
  /** The grid's step in mm. A solid spans two to eight of them. */
  readonly unit: number;
  readonly operands: readonly Operand[];
  /** For a chain, what each further operand does to the first. A pair has none: it is tried with all three. */
  readonly chain: readonly SetOperation[];
  readonly dice: Dice;
}

const CHAIN_LENGTH = 20;
/** One seed in this many is a chain. It shares no factor with the number of layouts. */
const CHAIN_EVERY = 25;

interface Motion {
  readonly axis: Vec3;
  readonly angle: number;
  readonly by: Vec3;
}

export function drawScene(seed: number): Scene {
  const dice = new Dice(seed);
  const layout = LAYOUTS[seed % LAYOUTS.length];
  const unit = dice.chance(0.5) ? dice.pick([1, 2.5, 5, 10]) : dice.magnitude(0.01 / 2, 10_000 / 4);
  const pose: Motion = {
    axis: dice.direction(),
    angle: dice.chance(0.5) ? dice.between(0, 180) : 0,
    by: scale(dice.direction(), dice.pick([0, 0, 3 * unit, 10_000])),
  };
  const steps = seed % CHAIN_EVERY === 0 ? CHAIN_LENGTH : 0;
  const chain = Array.from({ length: steps }, () => dice.pick<SetOperation>(["union", "subtract"]));
  // An intersection would leave too little of a chain for later steps to meet, so only the last may be one.
  if (steps > 0 && dice.chance(0.5)) chain[steps - 1] = "intersect";
  const operands = Array.from({ length: Math.max(2, steps + 1) }, (_, index) =>
    drawOperand(`s${index}`, dice, index === 0 && layout === "nudged" ? "grid" : layout, unit, steps > 0 ? 3 : 1, pose),
  );
  return { seed, layout, unit, operands, chain, dice };
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

function drawOperand(id: string, dice: Dice, layout: Layout, unit: number, spread: number, pose: Motion): Operand {
  const isFree = layout === "general";
  const sizes = [0, 1, 2].map(() => unit * (isFree ? dice.between(0.6, 2.2) : dice.integer(1, 2)));
  const offset = (): number => unit * (isFree ? dice.between(-spread, spread) : dice.integer(-spread, spread));
  const motions: Motion[] = [
    {
      axis: isFree ? dice.direction() : dice.pick(AXES),
      angle: isFree ? dice.between(0, 180) : 90 * dice.integer(0, 3),
      by: dice.vector(offset),
    },
  ];
  if (layout === "nudged") {
    const hair = dice.magnitude(1e-9, 1e-3) * dice.pick([-1, 1]);
    const way = dice.pick(["along an axis", "any way", "in size", "in angle"] as const);
    const direction = way === "along an axis" ? dice.pick(AXES) : dice.direction();
    if (way === "in size") sizes[dice.integer(0, 2)] += hair;
    else if (way === "in angle")
      motions.push({ axis: direction, angle: (hair / (2 * unit)) * (180 / Math.PI), by: [0, 0, 0] });
    else motions.push({ axis: direction, angle: 0, by: scale(direction, hair) });
  }
  motions.push(pose);
  const shape = dice.pick(MAKERS)(sizes[0], sizes[1], sizes[2]);
  return {
    id,
    features: [...shape.features(id), ...motions.flatMap((motion, i) => motionFeatures(id, `${id}Motion${i}`, motion))],
    field: (point) => shape.field(motions.reduceRight(undo, point)),
  };
}

export function motionFeatures(target: string, id: string, { axis, angle, by }: Motion): Feature[] {
  const turn: Feature = { id: `${id}Turn`, op: "transform.rotate", args: { target, axis, angle } };
  const move: Feature = { id: `${id}Move`, op: "transform.move", args: { target, by } };
  return [...(angle === 0 ? [] : [turn]), ...(by.every((part) => part === 0) ? [] : [move])];
}

function undo(point: Vec3, { axis, angle, by }: Motion): Vec3 {
  const [unit, moved, turn] = [normalize(axis), sub(point, by), (-angle * Math.PI) / 180];
  const along = scale(unit, dot(moved, unit));
  return addScaled(addScaled(along, sub(moved, along), Math.cos(turn)), cross(unit, moved), Math.sin(turn));
}

const FIELD_RULES: Record<SetOperation, (a: number, b: number) => number> = {
  union: (a, b) => Math.min(a, b),
  subtract: (a, b) => Math.max(a, -b),
  intersect: (a, b) => Math.max(a, b),
};

export function combined(operation: SetOperation, target: Operand, tool: Operand): Operand {
  const step: Feature = {
    id: `${operation}-${tool.id}`,
    op: `boolean.${operation}`,
    args: { target: target.id, tools: [tool.id] },
  };
  const field: Field = (point) => FIELD_RULES[operation](target.field(point), tool.field(point));
  return { id: target.id, features: [...target.features, ...tool.features, step], field };
}
