// Makes the curve in which a tool crosses a surface a chain of patch edges.
// Each vertex is given its side once, and the curve follows from those sides alone. So it passes from patch to patch
// through shared boundary points, and can't break at a vertex or along an edge.
import type { Progress } from "@knotwork/core/errors";
import { bracketedRoot, distance, groupBy, LINEAR_RESOLUTION, vectorAt } from "@knotwork/math";
import { makeJet } from "../patch/net.ts";
import { NO_TWIN, nextEdge, triangleOf } from "../surface/half-edges.ts";
import { evaluate, placeIn, placeOn, startOf, type TriangularSurface } from "../surface/surface.ts";
import { BEHIND, CLEAR, IN_FRONT, Survey } from "./survey.ts";
import { type Cutter, type Probe, toolOf } from "./tool.ts";

export interface Crossing {
  readonly survey: Survey;
  /** The half-edges on the curve, each with the side behind the tool on its left. */
  readonly edges: readonly number[];
  /** Whether the curve ends or branches at one of its vertices. */
  isFork(vertex: number): boolean;
}

/** The tool counts as grown by this, so that rounding never decides the side of a point that lies right on it. */
const SKIN = LINEAR_RESOLUTION / 10;

/** A boundary point within this share of the tolerance of a vertex is that vertex. */
const SNAP = 0.25;

const levelOf = (probe: Probe): number => probe.height - SKIN;

export function crossingOf(surface: TriangularSurface, cutter: Cutter, progress?: Progress): Crossing {
  const survey = new Survey(surface, toolOf(cutter), progress);
  const { work, tolerance } = survey;
  const onCurve = insertBoundaryPoints(survey);
  const near: number[] = [];
  const jet = makeJet();
  for (let patch = 0; patch < work.count; patch++) {
    if (work.marks[patch] === CLEAR) continue;
    const vertex = work.triangles.subarray(3 * patch, 3 * patch + 3).find((corner) => !onCurve.has(corner));
    if (vertex === undefined) evaluate(work, patch, placeIn(work, patch, 1 / 3, 1 / 3), jet);
    const probe = vertex === undefined ? survey.tool.probe(vectorAt(jet, 0), 0) : survey.probeVertex(vertex);
    work.marks[patch] = levelOf(probe) < 0 ? BEHIND : IN_FRONT;
    near.push(patch);
  }
  dissolveSpecks(survey, near, BEHIND, IN_FRONT);
  dissolveSpecks(survey, near, IN_FRONT, BEHIND);
  const touches = (edge: number): boolean => survey.probeVertex(work.triangles[edge]).distance <= tolerance;
  const edges = near
    .flatMap((patch) => (work.marks[patch] === BEHIND ? [3 * patch, 3 * patch + 1, 3 * patch + 2] : []))
    .filter((edge) => work.twins[edge] !== NO_TWIN && work.marks[triangleOf(work.twins[edge])] === IN_FRONT)
    .filter((edge) => touches(edge) && touches(nextEdge(edge)));
  const leaving = groupBy(edges, (edge) => work.triangles[edge]);
  const arriving = groupBy(edges, (edge) => work.triangles[nextEdge(edge)]);
  return { survey, edges, isFork: (vertex) => leaving.get(vertex)?.length !== 1 || arriving.get(vertex)?.length !== 1 };
}

/** Splits each edge whose ends lie on opposite sides (Li, Ke and Cheng, 1.4 and 2.2). Returns the vertices on the curve. */
function insertBoundaryPoints(survey: Survey): Set<number> {
  const { work, tool, tolerance } = survey;
  const onCurve = new Set<number>();
  const jet = makeJet();
  const levelAt = (edge: number): number =>
    onCurve.has(work.triangles[edge]) ? 0 : levelOf(survey.probeVertex(work.triangles[edge]));
  // A split hands its patches' other edges on to new patches, which come later.
  for (let edge = 0; edge < 3 * work.count; edge++) {
    if (work.marks[triangleOf(edge)] === CLEAR) continue;
    const [from, to] = [levelAt(edge), levelAt(nextEdge(edge))];
    if (from * to >= 0) continue;
    const pointAt = (share: number) => {
      evaluate(work, triangleOf(edge), placeOn(work, edge, share), jet);
      return vectorAt(jet, 0);
    };
    const share = bracketedRoot(
      (tried) => {
        const level = levelOf(tool.probe(pointAt(tried), 0));
        return Math.abs(level) <= SKIN / 10 ? 0 : level;
      },
      0,
      1,
      from,
      to,
    );
    const end = share < 0.5 ? edge : nextEdge(edge);
    const isAtEnd = distance(pointAt(share), startOf(work, end)) <= SNAP * tolerance;
    onCurve.add(isAtEnd ? work.triangles[end] : work.split(edge, share));
  }
  return onCurve;
}

/** A region that lies on one `side` by no more than the tolerance only touches the tool, and joins the `other`. */
function dissolveSpecks(survey: Survey, near: readonly number[], side: number, other: number): void {
  const { work, tolerance } = survey;
  const seen = new Set<number>();
  for (const seed of near) {
    if (work.marks[seed] !== side || seen.has(seed)) continue;
    const region = [seed];
    seen.add(seed);
    let isDeep = false;
    let isOpen = false;
    for (const patch of region) {
      for (let edge = 3 * patch; edge < 3 * patch + 3; edge++) {
        isDeep ||= survey.probeVertex(work.triangles[edge]).distance > tolerance;
        if (work.twins[edge] === NO_TWIN) continue;
        const neighbour = triangleOf(work.twins[edge]);
        isOpen ||= work.marks[neighbour] === CLEAR;
        if (work.marks[neighbour] !== side || seen.has(neighbour)) continue;
        seen.add(neighbour);
        region.push(neighbour);
      }
    }
    if (!isDeep && !isOpen) for (const patch of region) work.marks[patch] = other;
  }
}
