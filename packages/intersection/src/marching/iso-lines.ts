// Borders, and the iso-lines along which surfaces mostly touch. Where one lies in the other surface it is the branch.
import { curvePoint, curveTangent, nearestOnCurve, type Segment, segmentBox, segmentLength } from "@knotwork/curves";
import { boxDiagonal, boxesOverlap, growBox } from "@knotwork/math";
import { isoCurve, nearestOnSurface, type ParameterBox, surfaceDomain } from "@knotwork/surfaces";
import { intersectCurveSurface } from "../curve-surface.ts";
import type { Seed } from "./findings.ts";
import type { Network } from "./network.ts";
import type { Pair, Spot } from "./pair.ts";
import type { Probe } from "./probe.ts";
import { roughBox } from "./tiling.ts";

/** Uneven, so that symmetry does not put them all on junctions. */
const TRIAL_SHARES = [0.13, 0.47, 0.79];

/** Adds the stretches of border that lie in the other surface, and returns seeds where borders pass through it. */
export function followBorders(network: Network, cells: readonly ParameterBox[]): Seed[] {
  const { pair } = network;
  const seeds: Seed[] = [];
  for (const [probe, other] of sidesOf(pair)) {
    for (const [index, { first, last }] of probe.lines?.entries() ?? []) {
      for (const value of [first, last].filter(Number.isFinite)) {
        const reaches = (box: ParameterBox): boolean =>
          (index === 0 ? [box.uFrom, box.uTo] : [box.vFrom, box.vTo]).includes(value);
        if (probe === pair.carrier && !cells.some(reaches)) continue;
        const border = isoSegment(pair, probe, index === 0 ? "u" : "v", value);
        if (!boxesOverlap(growBox(segmentBox(border), pair.tolerance), pair.region)) continue;
        const { points, overlaps } = intersectCurveSurface(border, other.surface, pair.tolerance);
        for (const { point } of points) seeds.push({ spot: pair.spotAt(point), step: pair.size / 8, deep: false });
        for (const { from, to } of overlaps) addStretch(network, border, { ...border, from, to });
      }
    }
  }
  return seeds;
}

/** Adds an iso-line through a contact along which the surfaces touch for at least `length`, if there is one. */
export function followTangentIsoLine(network: Network, spot: Spot, length: number): boolean {
  const { pair } = network;
  for (const [probe, other] of sidesOf(pair).sort(([a], [b]) => Number(Boolean(a.lines)) - Number(Boolean(b.lines)))) {
    const { u, v } = nearestOnSurface(probe.surface, spot.point);
    for (const [fixed, value, along] of [["u", u, v] as const, ["v", v, u] as const]) {
      const whole = isoSegment(pair, probe, fixed, value);
      if (!(boxDiagonal(segmentBox(whole)) > length) || !pair.visit(spot)) continue;
      const bend = pair.bendAlong(spot.point, curveTangent(whole.curve, along));
      if (Math.abs(bend) * length * length > 8 * pair.tolerance) continue;
      for (const { from, to } of intersectCurveSurface(whole, other.surface, pair.tolerance).overlaps) {
        const stretch = { ...whole, from, to };
        if (nearestOnCurve(stretch, spot.point).distance > 2 * pair.tolerance) continue;
        // A stretch that ends in the open is the tangent of a curve of contact, not the curve.
        const isWhole = [from, to].every((t) => t === whole.from || t === whole.to || isOnBorder(pair, stretch, t));
        if (!isWhole || segmentLength(stretch) < length || !isTangent(pair, stretch)) continue;
        addStretch(network, whole, stretch);
        return true;
      }
    }
  }
  return false;
}

const sidesOf = ({ carrier, field }: Pair): [Probe, Probe][] => [
  [carrier, field],
  [field, carrier],
];

function addStretch(network: Network, whole: Segment, stretch: Segment): void {
  const { pair, tracer } = network;
  const { curve, from, to } = stretch;
  if (TRIAL_SHARES.every((share) => network.passes(curvePoint(curve, from + share * (to - from))))) return;
  network.curves.push({ segment: stretch, tangent: isTangent(pair, stretch) });
  for (const t of [from, to]) {
    if (t === whole.from || t === whole.to || isOnBorder(pair, stretch, t)) continue;
    tracer.junctions.push({ spot: pair.spotAt(curvePoint(curve, t)), slack: pair.tolerance });
  }
}

function isTangent(pair: Pair, { curve, from, to }: Segment): boolean {
  return TRIAL_SHARES.every((share) => {
    const point = curvePoint(curve, from + share * (to - from));
    return pair.visit(pair.spotAt(point)) && pair.isBlurred(point);
  });
}

/** Whether a stretch ends at `t` because its curve runs off one of the surfaces there. */
function isOnBorder(pair: Pair, { curve, from, to }: Segment, t: number): boolean {
  const beyond = curvePoint(curve, t + (t === from ? from - to : to - from) / 1024);
  const spot = pair.spotAt(curvePoint(curve, t));
  return pair.visit(spot) && pair.locate(beyond) && pair.isOffSurface(pair.locatedSpot(beyond));
}

/** A whole iso-line or, where it is endless, enough of it to pass all that was searched. */
function isoSegment(pair: Pair, probe: Probe, fixed: "u" | "v", value: number): Segment {
  const extent = surfaceDomain(probe.surface)[fixed === "u" ? "v" : "u"];
  const curve = isoCurve(probe.surface, fixed, value);
  if (Number.isFinite(extent.to - extent.from)) return { curve, from: extent.from, to: extent.to };
  const box = probe === pair.carrier ? pair.carrierBox : pair.fieldBox;
  const [from, to] = fixed === "u" ? [box.vFrom, box.vTo] : [box.uFrom, box.uTo];
  const margin = probe === pair.carrier ? 0 : boxDiagonal(roughBox(pair.carrier.surface, pair.carrierBox));
  return { curve, from: Math.max(extent.from, from - margin), to: Math.min(extent.to, to + margin) };
}
