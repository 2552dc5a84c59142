// Choosing the iso-line along which to cut a face open, and finding where it crosses the face's edges.
import { bracketedRoot, clamp, wrap } from "@knotwork/math";
import { type Parameter, type Surface, surfaceDomain } from "@knotwork/surfaces";
import { faceContains, faceParameterBox } from "../chart/chart.ts";
import { edgePath, nodeAt, type PathNode } from "../chart/edge-path.ts";
import { edgesOfFaces } from "../entities.ts";
import type { Edge, Face } from "../types.ts";
import type { EdgeCuts } from "./edge-cuts.ts";

/** Values within this share of a period are one line. */
const SAME_LINE = 1e-10;

/** A seam may come this share of the widest free strip near an obstacle. */
const CLEARANCE = 0.1;

/** How many of the widest free strips compete for the fewest crossings. */
const STRIPS_TRIED = 6;

/**
 * A value of a repeating parameter whose iso-line passes no vertex, grazes no edge and crosses few.
 * It goes on from a neighbour's seam where it can, so that the edge between them is cut only once.
 */
export function chooseSeam(face: Face, fixed: Parameter, cuts: EdgeCuts): number {
  const { surface } = face;
  const edges = edgesOfFaces([face]);
  const { from, period } = surfaceDomain(surface)[fixed];
  const obstacles = edges.flatMap((edge) => obstaclesOn(edge, surface, fixed));
  const offered = edges.flatMap((edge) => cuts.on(edge).map(({ t }) => nodeOn(edge, surface, t)[fixed]));
  const sorted = [...obstacles, ...offered].map((value) => wrap(value, from, period)).sort((a, b) => a - b);
  const strips = sorted
    .map((low, i) => ({ low, width: (sorted[i + 1] ?? sorted[0] + period) - low }))
    .sort((a, b) => b.width - a.width);
  const clearance = CLEARANCE * (strips[0]?.width ?? period);
  const gapBetween = (a: number, b: number): number => Math.abs(wrap(a - b, -period / 2, period));
  const isClear = (value: number): boolean =>
    obstacles.every((obstacle) => gapBetween(value, obstacle) > clearance) &&
    offered.every((other) => gapBetween(value, other) > clearance || gapBetween(value, other) < SAME_LINE * period);
  // Other systems start an angle at 0, and anything else where its domain does.
  const natural = from < 0 && from === -period / 2 ? 0 : from;
  const middles = strips.slice(0, STRIPS_TRIED).map(({ low, width }) => low + width / 2);
  const candidates = [...offered.slice(0, STRIPS_TRIED), natural, ...middles].filter(isClear);
  const counts = candidates.map((value) => {
    const crossings = edges.flatMap((edge) => crossedSteps(edge, surface, fixed, value)).length;
    // A line that crosses no edge lies all in the face or all out of it.
    return crossings || (holdsLine(face, fixed, value) ? 1 : 0);
  });
  return wrap(candidates[counts.indexOf(Math.min(...counts))], from, period);
}

function holdsLine(face: Face, fixed: Parameter, value: number): boolean {
  const { uFrom, uTo, vFrom, vTo } = faceParameterBox(face);
  return fixed === "u" ? faceContains(face, value, (vFrom + vTo) / 2) : faceContains(face, (uFrom + uTo) / 2, value);
}

function nodeOn(edge: Edge, surface: Surface, t: number): PathNode {
  const { nodes } = edgePath(edge, surface);
  const near = nodes.find((node) => node.t >= t) ?? nodes[0];
  return nodeAt(edge.curve, surface, t, near.u, near.v);
}

/** Where the edge ends, turns back or meets a pole. */
function obstaclesOn(edge: Edge, surface: Surface, fixed: Parameter): number[] {
  const { nodes } = edgePath(edge, surface);
  const rises = nodes.slice(1).map((node, i) => node[fixed] - nodes[i][fixed]);
  return nodes.flatMap((node, i) => {
    const isEnd = edge.start && (i === 0 || i === rises.length);
    const goesOn = (rises.at(i - 1) as number) * rises[i % rises.length] > 0;
    return isEnd || node.pole || !goesOn ? node[fixed] : [];
  });
}

interface CrossedStep {
  readonly first: PathNode;
  readonly last: PathNode;
  /** The line's value, in the period in which the step lies. */
  readonly level: number;
}

function crossedSteps(edge: Edge, surface: Surface, fixed: Parameter, value: number): CrossedStep[] {
  const { period } = surfaceDomain(surface)[fixed];
  const { nodes } = edgePath(edge, surface);
  const laps = nodes.map((node) => Math.floor((node[fixed] - value) / period));
  const end = nodes.length - 1;
  // A ring that starts on the line must cross it once, however its ends are rounded.
  if (!edge.start && !nodes[0].pole) laps[end] = laps[0] + Math.round((nodes[end][fixed] - nodes[0][fixed]) / period);
  return nodes.slice(1).flatMap((last, i) => {
    if (laps[i] === laps[i + 1] || nodes[i].t === last.t) return [];
    return { first: nodes[i], last, level: value + period * Math.max(laps[i], laps[i + 1]) };
  });
}

/** The points at which the edge crosses the iso-line. */
export function crossingsOf(edge: Edge, surface: Surface, fixed: Parameter, value: number): PathNode[] {
  return crossedSteps(edge, surface, fixed, value).map(({ first, last, level }) => {
    const between = (share: number): PathNode => {
      const [t, u, v] = (["t", "u", "v"] as const).map((key) => first[key] + (last[key] - first[key]) * share);
      return nodeAt(edge.curve, surface, t, u, v);
    };
    const [before, after] = [first[fixed] - level, last[fixed] - level];
    if (edgePath(edge, surface).straight || before * after >= 0) return between(clamp(before / (before - after), 0, 1));
    return between(bracketedRoot((share) => between(share)[fixed] - level, 0, 1, before, after));
  });
}
