// A marched curve with a smooth parameter: each point lies in the normal plane of a cubic guide through the nodes.
import { curveDerivatives, curveOfSpline, type NurbsCurve } from "@knotwork/curves";
import { clampedKnots, distinctKnots } from "@knotwork/curves/basis";
import { addScaled, bracketedRoot, distance, dot, normalize, wrap } from "@knotwork/math";
import { type Parameter, type Surface, surfaceDomain } from "@knotwork/surfaces";
import { misfit } from "../misfit.ts";
import { SIDES } from "../panels.ts";
import { type Node, type Pair, settle } from "./march.ts";

export interface Path {
  /** Its parameter is about the length from the first node. */
  readonly guide: NurbsCurve;
  /** The nodes' parameters. */
  readonly stations: readonly number[];
  /** The stations, and where a foot crosses a knot of its surface: the curve is smooth between these. */
  readonly breaks: readonly number[];
  nodeAt(t: number): Node;
}

export function pathThrough(pair: Pair, nodes: readonly Node[]): Path {
  const stations = [0];
  const controls = [...nodes[0].point];
  for (let i = 1; i < nodes.length; i++) {
    const [a, b] = [nodes[i - 1], nodes[i]];
    // The length of a circular arc with these tangents, nearly.
    const length = distance(a.point, b.point) * (1 + (1 - dot(a.tangent, b.tangent)) / 12);
    stations.push(stations[i - 1] + length);
    controls.push(
      ...addScaled(a.point, a.tangent, length / 3),
      ...addScaled(b.point, b.tangent, -length / 3),
      ...b.point,
    );
  }
  const knots = clampedKnots(3, stations, 3);
  const guide = curveOfSpline({ degree: 3, knots, controls: Float64Array.from(controls), dimension: 3 });
  function nodeAt(t: number): Node {
    const nearest = nodes[nearestIndex(stations, t)];
    if (stations[nearestIndex(stations, t)] === t) return nearest;
    const [point, velocity] = curveDerivatives(guide, t, 1);
    const node = settle(pair, point, normalize(velocity), nearest.touches);
    if (!node) throw misfit("its faces can't be followed there", point);
    return node;
  }
  return { guide, stations, breaks: withBreaks(stations, knotCrossings(pair, nodes, stations, nodeAt)), nodeAt };
}

function nearestIndex(values: readonly number[], t: number): number {
  let [low, high] = [0, values.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (values[middle] <= t) low = middle;
    else high = middle;
  }
  return t - values[low] <= values[high] - t ? low : high;
}

/** Breaks closer than this share of the path would only make slivers. */
const LEAST_SPAN = 1e-7;

export function withBreaks(breaks: readonly number[], more: readonly number[]): number[] {
  const all = [...breaks];
  const least = LEAST_SPAN * (breaks[breaks.length - 1] - breaks[0]);
  for (const t of more) {
    if (t > breaks[0] && t < breaks[breaks.length - 1] && all.every((known) => Math.abs(known - t) > least))
      all.push(t);
  }
  return all.sort((a, b) => a - b);
}

/** A spline of higher degree is itself a fit of something smooth, whose knots hide no change of shape. */
const DRAWN_DEGREE = 5;

function knotsOf(surface: Surface, parameter: Parameter): number[] {
  const inner = (degree: number, knots: Float64Array): number[] =>
    degree > DRAWN_DEGREE ? [] : distinctKnots(knots).values;
  if (surface.kind === "nurbs")
    return parameter === "u" ? inner(surface.degreeU, surface.knotsU) : inner(surface.degreeV, surface.knotsV);
  if (!("profile" in surface) || surface.profile.kind !== "nurbs") return [];
  return (surface.kind === "extrusion") === (parameter === "u")
    ? inner(surface.profile.degree, surface.profile.knots)
    : [];
}

/** A foot that stays within this share of the domain from a knot runs along it. */
const ALONG_KNOT = 1e-9;

function knotCrossings(
  pair: Pair,
  nodes: readonly Node[],
  stations: readonly number[],
  nodeAt: Path["nodeAt"],
): number[] {
  const crossings: number[] = [];
  for (const side of SIDES) {
    const { surface } = pair.panels[side];
    for (const parameter of ["u", "v"] as const) {
      const { from, to, period } = surfaceDomain(surface)[parameter];
      for (const knot of knotsOf(surface, parameter)) {
        const past = ({ touches }: Node): number =>
          period > 0 ? wrap(touches[side][parameter] - knot, -period / 2, period) : touches[side][parameter] - knot;
        for (let i = 1; i < nodes.length; i++) {
          const [before, after] = [past(nodes[i - 1]), past(nodes[i])];
          if (before * after >= 0 || Math.min(Math.abs(before), Math.abs(after)) < ALONG_KNOT * (to - from)) continue;
          if (period > 0 && Math.abs(after - before) > period / 2) continue;
          crossings.push(bracketedRoot((t) => past(nodeAt(t)), stations[i - 1], stations[i], before, after));
        }
      }
    }
  }
  return crossings;
}
