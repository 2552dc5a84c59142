// The points at which the curve between a ribbon and another panel may end: where it meets a border of either.

import { intersectCurveSurface } from "@knotwork/intersection";
import { distance, LINEAR_RESOLUTION, type Vec3 } from "@knotwork/math";
import { crossingsOf, SLIDE } from "../crossings.ts";
import { across, type Border, both, type Panel, touchOn } from "../panels.ts";
import { settle, tangentAt } from "../paths/march.ts";
import type { Ribbon } from "../ribbons/ribbon.ts";
import type { Obstacles } from "./obstacles.ts";

export interface Exit {
  readonly point: Vec3;
  readonly t: number;
  readonly border: Border;
  /** Whether the border is the ribbon's. */
  readonly isOwn: boolean;
}

function piercings(border: Border, { surface }: Panel, isOwn: boolean): Exit[] {
  const { points } = intersectCurveSurface(border, surface, LINEAR_RESOLUTION + border.tolerance);
  return points.map(({ point, t }) => ({ point, t, border, isOwn }));
}

/** Those on the ribbon's rails come first, since they count first where several lie together. */
export function exitsOf(ribbon: Ribbon, other: Panel, obstacles: Obstacles): Exit[] {
  const own = ribbon.panel;
  const railsFirst = own.borders.toSorted((a, b) => Number(a.role === "joint") - Number(b.role === "joint"));
  const ownExits = railsFirst.flatMap((border) => {
    const neighbour = across(border, own);
    if (neighbour === other) return [];
    // A rail only touches another blend on the same face, so there the rails' crossing is the better test.
    const shared = other.borders.filter(({ role, right }) => role === "rail" && right === neighbour);
    if (shared.length === 0) return piercings(border, other, true);
    return crossingsOf(border, neighbour, 1, shared).map(({ point, t }) => ({ point, t, border, isOwn: true }));
  });
  // Borders with the ribbon's own supports can meet it only on its rails.
  const isApart = (border: Border): boolean => ![own, ...ribbon.supports].includes(across(border, other));
  const borders = [
    ...obstacles.bordersNear(other, ribbon).filter(isApart),
    ...obstacles.extensionsOn(other, ribbon, ({ border }) => isApart(border)),
  ];
  const isReal = ({ border, point }: Exit): boolean => border.left === other || obstacles.counts(border, ribbon, point);
  // A loose edge lies only near its faces, but a cut must end on the face itself.
  const tightened = (exit: Exit): Exit => {
    const { border, point } = exit;
    if (border.tolerance <= LINEAR_RESOLUTION) return exit;
    const panels = [own, other] as const;
    const beyond = touchOn(across(border, other), point);
    const touches = both((side) => touchOn(panels[side], point));
    const nodes = [beyond.normal, tangentAt(touches, 1)].map((normal, i) =>
      settle({ panels, offset: 0, sense: 1 }, i === 0 ? beyond.point : point, normal, touches),
    );
    return {
      ...exit,
      point: nodes.find((node) => node && distance(node.point, point) <= SLIDE * border.tolerance)?.point ?? point,
    };
  };
  return [
    ...ownExits,
    ...borders
      .flatMap((border) => piercings(border, own, false))
      .filter(isReal)
      .map(tightened),
  ];
}
