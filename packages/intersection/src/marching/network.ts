// What has been found so far, and whether it already accounts for a point.
import { nearestOnCurve } from "@knotwork/curves";
import { distance, lerp, type Vec3 } from "@knotwork/math";
import type { ParameterBox } from "@knotwork/surfaces";
import type { Branch } from "../results.ts";
import type { Pair, Spot } from "./pair.ts";
import { Tracer, type Trail } from "./tracer.ts";

/** A seed this many tolerances from a curve is on it, however the surfaces cross. */
const ON_CURVE = 2;
/** The search gives up this many tolerances from an apex. */
const AT_APEX = 16;

export class Network {
  readonly pair: Pair;
  readonly tracer: Tracer;
  /** Curves that are complete, unlike the tracer's. */
  readonly curves: Branch[] = [];

  constructor(pair: Pair, cells: readonly ParameterBox[]) {
    this.pair = pair;
    this.tracer = new Tracer(pair, cells);
  }

  /** Whether a known curve passes within `reach` of a point. */
  passes(point: Vec3, reach = ON_CURVE * this.pair.tolerance, except?: Trail): boolean {
    for (const trail of this.tracer.trails) if (trail !== except && footOn(trail, point, reach, reach)) return true;
    return this.curves.some(({ segment }) => nearestOnCurve(segment, point).distance <= reach);
  }

  /** Whether a spot is part of the same contact as a curve of tangency. */
  isBesideTangentCurve(spot: Spot): boolean {
    const feet = [
      ...this.tracer.trails.map((trail) => trail.tangent && footOn(trail, spot.point, this.pair.size, 0)),
      ...this.curves.map(({ segment, tangent }) => tangent && nearestOnCurve(segment, spot.point).point),
    ];
    return feet.some((foot) => foot && this.isJoined(spot, foot, false));
  }

  /** Whether the surfaces stay within tolerance, and if asked also parallel, all the way from a spot to a point. */
  isJoined(spot: Spot, other: Vec3, parallel: boolean): boolean {
    const { pair } = this;
    if (distance(spot.point, other) <= AT_APEX * pair.tolerance) return true;
    pair.startAt(spot);
    return [0.2, 0.5, 0.8].every((share) => {
      const point = lerp(spot.point, other, share);
      if (!pair.locate(point) || Math.abs(pair.gap()) > 2 * pair.tolerance) return false;
      const offChord = Math.abs(pair.carrier.distance);
      return offChord <= distance(spot.point, other) / 16 && (!parallel || pair.isBlurred(point));
    });
  }
}

/** The trail's nearest point within `reach`, or any that is within `enough`. */
function footOn({ pieces }: Trail, point: Vec3, reach: number, enough: number): Vec3 | undefined {
  let nearest: Vec3 | undefined;
  let least = reach;
  for (const piece of pieces) {
    if (!piece.mayPass(point, least)) continue;
    const foot = piece.pointBeside(point);
    if (distance(foot, point) > least) continue;
    nearest = foot;
    least = distance(foot, point);
    if (least <= enough) break;
  }
  return nearest;
}
