// A body's least box: its edges, and the places inside curved faces where a coordinate peaks.
import { type Box, boxOfPoints, clamp, uniteBoxes, type Vec3 } from "@knotwork/math";
import { evaluateSurface, type Surface, surfaceBreaks, surfaceDomain, surfacePoint } from "@knotwork/surfaces";
import { edgeBox, faceBox, isRuled } from "./boxes.ts";
import { faceContains, faceParameterBox } from "./chart/chart.ts";
import { edgesOf, facesOf } from "./entities.ts";
import type { Body, Face } from "./types.ts";

export function tightBounds(body: Body): Box {
  const faceBoxes = facesOf(body).map((face) => (isRuled(face) ? faceBox(face) : boxOfPoints(peaksOf(face))));
  return uniteBoxes([...edgesOf(body).map(edgeBox), ...faceBoxes]);
}

function withMidpoints(breaks: readonly number[]): number[] {
  return breaks.flatMap((value, i) => (i === 0 ? [value] : [(breaks[i - 1] + value) / 2, value]));
}

function peaksOf(face: Face): Vec3[] {
  const { surface } = face;
  const box = faceParameterBox(face);
  const us = withMidpoints(surfaceBreaks(surface, "u", box.uFrom, box.uTo));
  const vs = withMidpoints(surfaceBreaks(surface, "v", box.vFrom, box.vTo));
  const grid = us.map((u) => vs.map((v) => surfacePoint(surface, u, v)));
  const peaks: Vec3[] = [];
  for (let i = 0; i < us.length; i++) {
    for (let j = 0; j < vs.length; j++) {
      const around = [grid[i - 1]?.[j], grid[i + 1]?.[j], grid[i][j - 1], grid[i][j + 1]].filter((point) => point);
      for (let direction = 0; direction < 6; direction++) {
        const [axis, sign] = [direction >> 1, direction & 1 ? -1 : 1];
        if (around.some((point) => sign * (point[axis] - grid[i][j][axis]) > 0)) continue;
        const reach = [(box.uTo - box.uFrom) / us.length, (box.vTo - box.vFrom) / vs.length];
        const [u, v] = climb(surface, [us[i], vs[j]], reach, axis, sign);
        if (faceContains(face, u, v)) peaks.push(surfacePoint(surface, u, v));
      }
    }
  }
  return peaks;
}

/** Each halving of the stride gains two bits of height, so this many leave only rounding. */
const HALVINGS = 26;
const MAX_STRIDES = 200;
const COMPASS = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];

/** A compass search, which needs no derivatives and so is untroubled by poles and ridges. */
function climb(
  surface: Surface,
  start: readonly number[],
  reach: readonly number[],
  axis: number,
  sign: number,
): [number, number] {
  const domain = surfaceDomain(surface);
  const buffer = new Float64Array(18);
  const heightAt = (u: number, v: number): number => {
    evaluateSurface(surface, u, v, 0, buffer);
    return sign * buffer[axis];
  };
  let [u, v] = start;
  let height = heightAt(u, v);
  let stride = 1;
  for (let strides = 0, halvings = 0; halvings < HALVINGS && strides < MAX_STRIDES; strides++) {
    const before = height;
    for (const [alongU, alongV] of COMPASS) {
      const [freeU, freeV] = [u + alongU * stride * reach[0], v + alongV * stride * reach[1]];
      const nextU = domain.u.period > 0 ? freeU : clamp(freeU, domain.u.from, domain.u.to);
      const nextV = domain.v.period > 0 ? freeV : clamp(freeV, domain.v.from, domain.v.to);
      const next = heightAt(nextU, nextV);
      if (next > height) [u, v, height] = [nextU, nextV, next];
    }
    if (height > before) continue;
    stride /= 2;
    halvings++;
  }
  return [u, v];
}
