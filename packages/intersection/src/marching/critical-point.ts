// Pins down a point where the surfaces are parallel, from a spot near it.
import { ANGULAR_RESOLUTION, addScaled, bracketedRoot, cross, distance, dot, norm, type Vec3 } from "@knotwork/math";
import { Touching } from "./course.ts";
import { normalOf, type Pair, type Spot } from "./pair.ts";

/** Where the gap is level to high order, each step gains only a third of the way. */
const MAX_NEWTON_STEPS = 48;

/** Newton's method on the gap's gradient, for as long as that falls. Undefined unless it falls to nothing. */
export function criticalPointNear(pair: Pair, spot: Spot, reach: number): Spot | undefined {
  let { point } = spot;
  let best = spot;
  let least = Infinity;
  pair.startAt(spot);
  for (let step = 0; step < MAX_NEWTON_STEPS && distance(point, spot.point) <= reach && pair.locate(point); step++) {
    const sine = norm(pair.crossing());
    if (!(sine < least)) break;
    point = pair.between(point);
    [best, least] = [pair.locatedSpot(point), sine];
    const { strong, weak, weakDirection } = pair.bending(point);
    const strongDirection = cross(normalOf(pair.carrier), weakDirection);
    const gradient = normalOf(pair.field);
    point = addScaled(point, strongDirection, -dot(gradient, strongDirection) / strong);
    point = addScaled(point, weakDirection, -dot(gradient, weakDirection) / weak);
  }
  return least <= leastAngle(pair, reach) && pair.visit(best) && Math.abs(pair.gap()) <= pair.tolerance
    ? best
    : undefined;
}

/**
 * Along a valley that is level to high order, the slope is lost in rounding over a stretch.
 * Its ends are sharp, though, and the contact lies midway between them.
 */
export function middleOfLevel(pair: Pair, spot: Spot, direction: Vec3, reach: number): Vec3 | undefined {
  const course = new Touching(pair);
  const threshold = leastAngle(pair, reach);
  const floorAt = (along: number): Vec3 | undefined => {
    pair.startAt(spot);
    return course.floor(addScaled(spot.point, direction, along), direction, reach);
  };
  // The root flattens a slope that grows as a high power, so that the search closes in quickly.
  const excess = (along: number): number =>
    floorAt(along) ? Math.sqrt(Math.sqrt(norm(pair.crossing()) / threshold)) - 1 : Number.NaN;
  const end = reach / 8;
  const [before, here, after] = [excess(-end), excess(0), excess(end)];
  if (!(here < 0 && before > 0 && after > 0)) return undefined;
  return floorAt((bracketedRoot(excess, -end, 0, before, here) + bracketedRoot(excess, 0, end, here, after)) / 2);
}

/** An angle between normals that is clearly more than rounding, on features of this size. */
const leastAngle = (pair: Pair, size: number): number => Math.max(ANGULAR_RESOLUTION, (256 * pair.noise) / size);
