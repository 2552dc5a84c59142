// Which of a form's values can be dragged in the viewport. It goes by the roles and usual names of arguments.
import { evaluateExpression } from "@knotwork/part";
import { Vector3 } from "three";
import type { SceneItem } from "../kernel/client.ts";
import { anchorOf, locate } from "../viewport/locate.ts";
import { boundsOf } from "../viewport/picking.ts";
import type { Draft } from "../workspace/draft.ts";
import { contentsOf, slotsOf } from "./slots.ts";
import { asList, type FieldValue, type Path, walk } from "./values.ts";

/** A point that moves freely or, with a `direction`, a length that is measured from `base` along it. */
export interface Handle {
  readonly path: Path;
  readonly label: string;
  readonly base: Vector3;
  readonly direction?: Vector3;
  readonly value: number;
}

/** More points than this would bury the shape that they control. */
const MAX_HANDLES = 400;
const WORLD_AXES = [new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1)];

export function handlesOf(
  { fields, feature: { args } }: Pick<Draft, "fields" | "feature">,
  parameters: ReadonlyMap<string, number>,
  inputs: readonly SceneItem[],
): Handle[] {
  const entries = [...walk(fields, args)].filter(({ value }) => value !== undefined);
  const numberOf = (value: unknown): number => {
    try {
      return typeof value === "number" ? value : evaluateExpression(String(value), parameters);
    } catch {
      return Number.NaN;
    }
  };
  const vectorOf = (value: unknown): Vector3 => new Vector3().fromArray(asList(value).map(numberOf));
  const named = (key: string): unknown => entries.find(({ path }) => path.length === 1 && path[0] === key)?.value;
  const [sketch, target] = ["sketch", "target"].map((key) => inputs.find(({ id }) => id === named(key)));
  const centerOf = (item: SceneItem): Vector3 => boundsOf([item]).getCenter(new Vector3());
  const origin = named("origin") ? vectorOf(named("origin")) : undefined;
  const axis = named("axis") ? vectorOf(named("axis")).normalize() : WORLD_AXES[2];
  const picks = slotsOf(fields, args).filter(({ field }) => field.type === "pick");
  const [picked] = picks.flatMap((slot) => contentsOf(fields, args, slot)).flatMap((it) => locate(it, inputs));

  function rayOf([key, index]: Path): [base: Vector3 | undefined, direction: Vector3] | undefined {
    if (typeof index === "number" && (key === "size" || key === "radii")) return [origin, WORLD_AXES[index]];
    if (typeof index === "number") return key === "by" ? [target && centerOf(target), WORLD_AXES[index]] : undefined;
    const anchor = picked && anchorOf(picked);
    if (key === "distance" && sketch?.placement) {
      const isRegion = anchor && picked.mesh === sketch.mesh;
      return [isRegion ? anchor : centerOf(sketch), new Vector3(...sketch.placement.normal)];
    }
    const sizesPick = key === "radius" || key === "distance" || key === "thickness";
    if (anchor && target && sizesPick) return [anchor, anchor.clone().sub(centerOf(target)).normalize()];
    if (key === "height") return [origin, axis];
    const across = WORLD_AXES[Math.abs(axis.x) < 0.9 ? 0 : 1].clone().projectOnPlane(axis).normalize();
    return key === "radius" || key === "majorRadius" ? [origin, across] : undefined;
  }

  function handleOf({ field, value, path, label }: FieldValue): Handle | undefined {
    const numbers = path.filter((step) => typeof step === "number");
    if (field.type === "tuple" && field.role === "point" && field.items.length === 3) {
      return { path, label: [label, ...numbers.map((at) => at + 1)].join(" "), base: vectorOf(value), value: 0 };
    }
    const isLength = field.type === "number" && field.unit === "mm" && path.length === numbers.length + 1;
    const [base, direction] = (isLength && rayOf(path)) || [];
    return (
      base && {
        path,
        label: [label, ...numbers.map((at) => "XYZ"[at])].join(" "),
        base,
        direction,
        value: numberOf(value),
      }
    );
  }

  const handles = entries.flatMap((entry) => handleOf(entry) ?? []).filter((it) => Number.isFinite(tipOf(it).length()));
  return handles.length > MAX_HANDLES ? [] : handles;
}

export const tipOf = ({ base, direction, value }: Handle): Vector3 =>
  direction ? base.clone().addScaledVector(direction, value) : base;

/** The pairs of points that are neighbours in a list or a grid, which make up a control net. */
export function netOf(handles: readonly Handle[]): [Vector3, Vector3][] {
  const points = new Map(handles.filter(({ direction }) => !direction).map((it) => [String(it.path), it]));
  return [...points.values()].flatMap(({ path, base }) =>
    path.flatMap((step, at): [Vector3, Vector3][] => {
      const next = typeof step === "number" && points.get(String(path.with(at, step + 1)));
      return next ? [[base, next.base]] : [];
    }),
  );
}
