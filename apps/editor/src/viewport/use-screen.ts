// Puts things of the part in their places over the viewport.
import type { Placement } from "@knotwork/core";
import { type Matrix4, Vector3 } from "three";
import { useStore } from "zustand";
import { useSession } from "../workspace/context.ts";
import { planeMatrix } from "./sketch-binding.ts";
import { screenMatrix, type View } from "./view.ts";

type Coordinates = readonly number[];

export interface Screen {
  readonly view: View;
  readonly matrix: Matrix4;
  /** As a style. */
  at(point: Coordinates): { left: number; top: number };
  /** As an SVG path. */
  path(points: readonly Coordinates[]): string;
}

/** Takes points of the world, or of a plane if one is given. */
export function useScreen(plane?: Placement): Screen {
  const view = useStore(useSession().camera.store);
  const matrix = plane ? screenMatrix(view).multiply(planeMatrix(plane)) : screenMatrix(view);
  const pixel = new Vector3();
  const project = ([x, y, z = 0]: Coordinates): Vector3 => pixel.set(x, y, z).applyMatrix4(matrix);
  return {
    view,
    matrix,
    at: (point) => ({ left: project(point).x, top: pixel.y }),
    path: (points) =>
      points.map((point, at) => `${at ? "L" : "M"}${project(point).x.toFixed(1)} ${pixel.y.toFixed(1)}`).join(""),
  };
}
