// The three.js objects of a survey.
import { BufferAttribute, BufferGeometry, Mesh, type Object3D, Vector3 } from "three";
import { lines, segmentsOf } from "../viewport/objects.ts";
import { VERDICT_COLORS } from "./colors.ts";
import { type SkinView, skinMaterial } from "./shaders.ts";
import type { Comb, JoinHistory, Skin, Survey } from "./views.ts";

const EDGE_COLOR = "#7b8698";
const COMB_COLOR = "#b0247a";
/** All but the longest twentieth of the teeth are within this share of the part's radius. */
const TOOTH_LENGTH = 0.22;
/** A join of curves is a point, and is drawn as a stroke of this share of the part's radius. */
const DOT_LENGTH = 1e-3;

export function overlaysOf(survey: Survey, gain: number, chosen: number, radius: number): Object3D[] {
  const { view } = survey.inquiry;
  if (view === "combs") return combObjects(survey.combs, TOOTH_LENGTH * radius * gain);
  if (view === "joins") return joinObjects(survey.joins, chosen, DOT_LENGTH * radius);
  return survey.skins.flatMap((skin) => skinObjects(skin, view, survey.range));
}

function skinObjects({ mesh, values }: Skin, view: SkinView, [low, high]: Survey["range"] = [0, 0]): Object3D[] {
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(mesh.positions, 3))
    .setAttribute("normal", new BufferAttribute(mesh.normals, 3))
    .setIndex(new BufferAttribute(mesh.triangles, 1));
  // A range that is only rounding wide would paint noise.
  const isEven = high - low <= 1e-5 * Math.abs(high);
  const shares = values?.map((value) => (isEven ? 0.5 : (value - low) / (high - low)));
  if (shares) geometry.setAttribute("share", new BufferAttribute(shares, 1));
  return [new Mesh(geometry, skinMaterial(view)), lines(segmentsOf(mesh.edgePoints, mesh.edges), EDGE_COLOR, 1, false)];
}

function combObjects(combs: readonly Comb[], length: number): Object3D[] {
  const vectorsOf = (numbers: Float32Array): Vector3[] =>
    Array.from({ length: numbers.length / 3 }, (_, i) => new Vector3().fromArray(numbers, 3 * i));
  const sizes = combs.flatMap(({ teeth }) => vectorsOf(teeth).map((tooth) => tooth.length()));
  const usual = sizes.filter((size) => size > 0 && Number.isFinite(size)).sort((first, second) => first - second);
  const scale = length / (usual[Math.floor(0.95 * usual.length)] ?? 1);
  const [teeth, outlines]: number[][] = [[], []];
  for (const comb of combs) {
    const roots = vectorsOf(comb.roots);
    const tips = vectorsOf(comb.teeth).map((tooth, i) =>
      tooth
        .multiplyScalar(scale)
        .clampLength(0, 3 * length)
        .add(roots[i]),
    );
    tips.forEach((tip, i) => {
      teeth.push(...roots[i], ...tip);
      if (i > 0) outlines.push(...tips[i - 1], ...tip, ...roots[i - 1], ...roots[i]);
    });
  }
  return [
    lines(new Float32Array(teeth), COMB_COLOR, 0.75, false),
    lines(new Float32Array(outlines), COMB_COLOR, 1.75, false),
  ];
}

function joinObjects(joins: readonly JoinHistory[], chosen: number, dot: number): Object3D[] {
  const strokes = (some: readonly JoinHistory[]): Float32Array =>
    Float32Array.from(
      some.flatMap(({ now: { samples } }) => {
        const points = samples.map(({ point }) => point);
        if (points.length === 1) return [...points[0], ...points[0].map((part) => part + dot)];
        return points.slice(1).flatMap((point, i) => [...points[i], ...point]);
      }),
    );
  return Object.entries(VERDICT_COLORS).flatMap(([verdict, color]) => {
    const alike = joins.filter(({ now }) => now.verdict === verdict);
    const plotted = alike.filter((join) => join === joins[chosen]);
    return [lines(strokes(alike), color, 4.5, false), lines(strokes(plotted), color, 8, true)];
  });
}
