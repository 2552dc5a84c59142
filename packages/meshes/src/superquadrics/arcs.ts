// Polylines along xᵖ ± yᵖ = 1 in the first quadrant, where p = 2 / ε. Such an arc bends one way only, so the point
// furthest from a chord is the one whose tangent runs along the chord, and that has a closed form.
import { hypot, pow, type Vec2 } from "@knotwork/math";
import { requireTriangleCount } from "../body.ts";

/** A point, and the gradient of (xᵖ ± yᵖ) / p there. */
export interface Station {
  readonly point: Vec2;
  readonly normal: Vec2;
}

/** No chord turns more than 15°, unless it lies this much closer to the curve than the tolerance asks. */
const TURN_COSINE = 0.966;
const FINEST_SHARE = 1 / 16;
/** Stands for 0 at a cusp, where the gradient is infinite but has a direction. */
const NEAR_ZERO = 1e-30;

export interface Arc {
  readonly exponent: number;
  /** For a hyperbola, the point where it ends. Without one, the arc is an ellipse's quarter. */
  readonly end?: Vec2;
  /** Millimetres per unit of x and of y, at most. */
  readonly scales: Vec2;
}

/** From (1, 0) on. No point of the arc is further than `tolerance` mm from the polyline. */
export function sampleArc({ exponent, end, scales: [wide, high] }: Arc, tolerance: number): Station[] {
  const p = 2 / exponent;
  const sign = end ? -1 : 1;
  const slope = (value: number): number => pow(p < 1 ? Math.max(value, NEAR_ZERO) : value, p - 1);
  const stationAt = (point: Vec2): Station => ({ point, normal: [slope(point[0]), sign * slope(point[1])] });

  function turnsLittle({ normal: a }: Station, { normal: b }: Station): boolean {
    const [ax, ay, bx, by] = [a[0] / wide, a[1] / high, b[0] / wide, b[1] / high];
    return ax * bx + ay * by >= TURN_COSINE * hypot(ax, ay) * hypot(bx, by);
  }

  const stations = [stationAt([1, 0])];
  const ahead = [stationAt(end ?? [0, 1])];
  for (let to = ahead.at(-1); to; to = ahead.at(-1)) {
    const from = stations[stations.length - 1];
    const [dx, dy] = [to.point[0] - from.point[0], to.point[1] - from.point[1]];
    // (y / x)ᵖ where the tangent runs along the chord.
    const ratio = pow(Math.abs(dx / dy), p / (p - 1));
    const peak: Vec2 = [pow(1 + sign * ratio, -1 / p), pow(1 / ratio + sign, -1 / p)];
    const lever = (peak[0] - from.point[0]) * dy - (peak[1] - from.point[1]) * dx;
    const gap = (Math.abs(lever) * wide * high) / hypot(dx * wide, dy * high);
    // On a straight stretch rounding puts the peak anywhere, or nowhere.
    const isBetween = peak[1] > from.point[1] && peak[1] < to.point[1];
    if (isBetween && gap > tolerance * (turnsLittle(from, to) ? 1 : FINEST_SHARE)) ahead.push(stationAt(peak));
    else stations.push(...ahead.splice(-1));
    requireTriangleCount(16 * stations.length, "Raise the tolerance.");
  }
  return stations;
}
