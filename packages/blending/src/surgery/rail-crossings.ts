// Where a rail stops bounding its face, and where it starts again.
import { nearestOnCurve } from "@knotwork/curves";
import { distance, dot, sub, type Vec3 } from "@knotwork/math";
import type { Vertex } from "@knotwork/topology";
import { type Crossing, crossingsOf, GRAZING } from "../crossings.ts";
import { SNAP } from "../misfit.ts";
import { across, type Border, headingOf, type Spoke } from "../panels.ts";
import { isBesideEdge, type Ribbon } from "../ribbons/ribbon.ts";
import type { Obstacles } from "./obstacles.ts";

/** Rails that join may seem to cross within this share of the ribbon's width from their common end. */
const JOINED = 1e-3;

/** In no order. */
export function railCrossings(rail: Border, ribbon: Ribbon, obstacles: Obstacles): Crossing[] {
  const { panel, track, width } = ribbon;
  const support = rail.right;
  const side = ribbon.supports[0] === support ? 0 : 1;
  // Only at a reflex corner of the face does an edge, continued, come towards the rail.
  const headsForRail = (spoke: Spoke, { point }: Vertex): boolean => {
    const { touches, apex } = track.sectionAt(track.locate(point));
    return dot(headingOf(spoke), sub(touches[side].point, apex)) < -GRAZING * width;
  };
  const joins = (a: Vec3 | undefined, b: Vec3 | undefined, point: Vec3): boolean =>
    !!a && !!b && distance(a, b) <= SNAP && distance(a, point) <= JOINED * width;
  // At a cusp, the ribbon's two rails meet, and so do all the edges round it.
  const opposite = panel.borders.find((other) => other.role === "rail" && other !== rail);
  const isReal = ({ border, point }: Crossing): boolean =>
    !!border &&
    !joins(rail.start, opposite?.end, point) &&
    !joins(rail.end, opposite?.start, point) &&
    obstacles.counts(border, ribbon, point) &&
    (border.role === "old" || !(joins(rail.start, border.end, point) || joins(rail.end, border.start, point)));
  const neighbours = new Set(panel.borders.map((border) => across(border, panel)));
  const borders = [
    ...obstacles
      .bordersNear(support, ribbon)
      .filter((border) => border.edge || (border !== rail && !neighbours.has(border.left))),
    ...obstacles.extensionsOn(support, ribbon, headsForRail),
  ];
  let crossings = [
    ...crossingsOf(rail, support, 1, borders).filter((it) => isReal(it) && !isOvershoot(it, rail, ribbon, obstacles)),
    ...obstacles.ribbonsAcross(rail, ribbon, support),
  ];
  // At a reflex corner the rail ends on lines that run through the face, so the side that it comes from tells nothing.
  for (const { vertex, end, stripeEnd } of obstacles.endsOf(ribbon)) {
    const { ribbons } = stripeEnd.stripe;
    // Across a narrow arm, the chain's other end may be the nearer one, though it lies on another ribbon.
    const endsOnlyHere = ribbons.length > 1 && ribbons.at(-end) === ribbon;
    const endsHere = ({ border, beyond }: Crossing): boolean => {
      const other = obstacles.ribbonOn(beyond);
      if (other) return obstacles.endsOf(other).some((it) => it.vertex === vertex && it.stripeEnd !== stripeEnd);
      return border?.role === "extension" && (border.start === vertex.point || border.end === vertex.point);
    };
    const isNear = ({ point }: Crossing): boolean =>
      endsOnlyHere ||
      obstacles.endsOf(ribbon).every((it) => distance(point, vertex.point) <= distance(point, it.vertex.point));
    const [last] = crossings
      .filter((crossing) => endsHere(crossing) && (isNear(crossing) || crossing.leaves === (side === end)))
      .sort((a, b) => rankOf(a) - rankOf(b) || distance(a.point, vertex.point) - distance(b.point, vertex.point));
    if (!last) continue;
    const isOutrun = ({ border, point }: Crossing): boolean =>
      !last.border &&
      (border?.edge?.start === vertex || border?.edge?.end === vertex) &&
      distance(point, vertex.point) <= distance(last.point, vertex.point) + width;
    crossings = [{ ...last, leaves: side === end }, ...crossings.filter((it) => it !== last && !isOutrun(it))];
  }
  return crossings;
}

/**
 * An edge that grows from the chain's end stops at the first rail that it meets. Its extension may run on across the
 * face to where the chain comes round again, and is no obstacle there.
 */
function isOvershoot({ border, point }: Crossing, rail: Border, ribbon: Ribbon, obstacles: Obstacles): boolean {
  if (border?.role !== "extension") return false;
  const root = obstacles.endsOf(ribbon).find(({ vertex }) => [border.start, border.end].includes(vertex.point));
  if (!root) return false;
  const way = border.start === root.vertex.point ? 1 : -1;
  const growthTo = (target: Vec3): number => way * nearestOnCurve(border, target).t;
  const isSooner = (other: Crossing): boolean =>
    distance(other.point, point) > SNAP && growthTo(other.point) < growthTo(point);
  const { ribbons } = root.stripeEnd.stripe;
  const tip = ribbons.at(-root.end);
  return ribbons.some((fellow) =>
    fellow.panel.borders
      .filter(({ role, right }) => role === "rail" && right === rail.right)
      .flatMap((other) => crossingsOf(other, rail.right, 1, [border]))
      .some((other) => isSooner(other) && (fellow === tip || isBesideEdge(fellow, other.point))),
  );
}

/** A blend that lies on an edge comes before that edge's extension. */
const rankOf = ({ border }: Crossing): number => Number(border?.role === "extension");
