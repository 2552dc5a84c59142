// Short ways to draw a sketch and to judge a solid.
import type { Frame, Vec2 } from "@knotwork/math";
import { type Entity, makeSketch, WORLD_PLANES } from "@knotwork/sketch";
import { facesOf, massProperties, type SolidBody } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { expect } from "vitest";

export const { XY, XZ, YZ } = WORLD_PLANES;

export const line = (from: Vec2, to: Vec2): Entity => ({ type: "line", from, to });

export const arc = (from: Vec2, through: Vec2, to: Vec2): Entity => ({ type: "arc", from, through, to });

export const circle = (x: number, y: number, radius: number): Entity => ({ type: "circle", center: [x, y], radius });

export const polygon = (...corners: Vec2[]) => corners.map((from, i) => line(from, corners[(i + 1) % corners.length]));

export const rectangle = (left: number, low: number, right: number, high: number) =>
  polygon([left, low], [right, low], [right, high], [left, high]);

/** The entities are called e1, e2 and so on. */
export const draw = (frame: Frame, ...entities: (Entity | Entity[])[]) =>
  makeSketch(frame, Object.fromEntries(entities.flat().map((entity, index) => [`e${index + 1}`, entity])));

export const raised = (height: number): Frame => ({ ...XY, origin: [0, 0, height] });

export const faceNames = (body: SolidBody) =>
  facesOf(body)
    .flatMap((face) => face.names)
    .sort();

export const surfaceKinds = (body: SolidBody) =>
  facesOf(body)
    .map((face) => face.surface.kind)
    .sort();

export const refusal = (code: string, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** The solid passes the full checker, and has these measures to within a relative `tolerance`. */
export function expectSolid(
  body: SolidBody,
  expected: { volume: number; area?: number; pieces?: number; tolerance?: number },
) {
  const { volume, area, pieces = 1, tolerance = 1e-9 } = expected;
  expect(findFaults(body).map((fault) => fault.message)).toEqual([]);
  const measured = massProperties(body);
  expect(Math.abs(measured.volume / volume - 1)).toBeLessThan(tolerance);
  if (area !== undefined) expect(Math.abs(measured.area / area - 1)).toBeLessThan(tolerance);
  expect(body.solids).toHaveLength(pieces);
}
