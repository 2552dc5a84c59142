// Screw threads with the basic profile of ISO 68-1, cut as a helical groove.
import { KnotworkError } from "@knotwork/core/errors";
import { helix, type NurbsCurve, wholeCurve } from "@knotwork/curves";
import {
  addScaled,
  cross,
  type Frame,
  LINEAR_RESOLUTION,
  negate,
  rotation,
  scale,
  TAU,
  toLocal,
  transformVector,
  translation,
  type Vec2,
  type Vec3,
} from "@knotwork/math";
import { type Entity, makeSketch } from "@knotwork/sketch";
import { cylinder, ruledSurface } from "@knotwork/surfaces";
import { type Face, makeEdge, type SolidBody, type Vertex } from "@knotwork/topology";
import { capWalls, moveProfile, profileOf, type Walling, wallOn, wallsBetween } from "../profile.ts";
import { requireSize } from "../sizes.ts";
import { runsOver } from "./thread-runs.ts";

export interface Threading {
  /** Over the crests of the screw. On a shaft, the shaft's own if absent. */
  readonly diameter?: number;
  readonly pitch: number;
  /** From the end at which it starts; all of the face if absent. */
  readonly length?: number;
  /** The thread starts at the end nearer to this point; if absent, at an end that is free. */
  readonly start?: Vec3;
  readonly leftHanded?: boolean;
}

/** In pitches: how far a 60° flank rises from the minor to the major diameter, and how far the tool stands proud. */
const DEPTH = (5 * Math.sqrt(3)) / 16;
const PROUD = 0.04;
/** The flats at the bottom of the groove, in pitches. */
const ROOT = { shaft: 1 / 4, bore: 1 / 8 };
const MIN_TURNS = 0.1;
const MAX_TURNS = 200;

/**
 * What a thread takes away from a shaft, or from a bore of about the minor diameter. The `faces` are the pieces of one
 * cylinder, and the thread keeps in step from each to the next.
 * Its faces are `side/` and then `root`, `near` and `far`, and `top` and `bottom` where the groove ends.
 */
export function threadTool(body: SolidBody, faces: readonly Face[], threading: Threading, name = "thread"): SolidBody {
  if (faces.length === 0) return { kind: "solid", solids: [] };
  const [face] = faces;
  const { surface, flipped: isBore } = face;
  if (surface.kind !== "cylinder") {
    const message = `The face "${face.names[0]}" is no cylinder. Pick a shaft or a bore.`;
    throw new KnotworkError("not-round", message, { argument: "face", face: face.names[0] });
  }
  const { pitch, diameter = 2 * surface.radius, length = Infinity, leftHanded = false } = threading;
  requireSize(pitch, "pitch");
  const rootRadius = diameter / 2 - (isBore ? 0 : DEPTH * pitch);
  const rootWidth = (isBore ? ROOT.bore : ROOT.shaft) * pitch;
  const mouthRadius = surface.radius + (isBore ? -PROUD : PROUD) * pitch;
  const mouthWidth = rootWidth + (2 * Math.abs(mouthRadius - rootRadius)) / Math.sqrt(3);
  const depth = (isBore ? 1 : -1) * (rootRadius - surface.radius);
  if (
    !(depth > PROUD * pitch && mouthWidth < (1 - PROUD) * pitch && Math.min(rootRadius, mouthRadius) > PROUD * pitch)
  ) {
    const wanted = isBore ? diameter - pitch : diameter;
    const advice =
      diameter > 1.25 * pitch ? `Make the face ${Number(wanted.toPrecision(4))} mm across.` : "Use a finer pitch.";
    const message = `A thread of ${diameter} × ${pitch} mm doesn't fit "${face.names[0]}", which is ${Number((2 * surface.radius).toPrecision(6))} mm across. ${advice}`;
    throw new KnotworkError("thread-misfit", message, { face: face.names[0] });
  }
  const { frame, runs } = runsOver(body, faces, surface, { ...threading, mouthRadius });
  const coils = runs
    .map(({ from, to }) => ({ from, turns: (Math.min(to, length) - from) / pitch }))
    .filter(({ turns }) => turns >= MIN_TURNS);
  const turns = coils.reduce((sum, own) => sum + own.turns, 0);
  if (!(turns > 0 && turns <= MAX_TURNS)) {
    const message = `The thread would have ${Number(turns.toPrecision(3))} turns, but needs from ${MIN_TURNS} to ${MAX_TURNS}. Change its length or pitch.`;
    throw new KnotworkError("bad-size", message, { argument: "length", face: face.names[0] });
  }
  const cornersAt = (from: number): [string, Vec2][] => [
    ["root", [rootRadius, from - rootWidth / 2]],
    ["far", [rootRadius, from + rootWidth / 2]],
    ["mouth", [mouthRadius, from + mouthWidth / 2]],
    ["near", [mouthRadius, from - mouthWidth / 2]],
  ];
  const solids = coils.flatMap(({ from, turns }) => {
    const phase = ((from - coils[0].from) / pitch) % 1;
    const turn = rotation(frame.origin, frame.z, (leftHanded ? -TAU : TAU) * phase);
    const inStep = { ...frame, x: transformVector(turn, frame.x), y: transformVector(turn, frame.y) };
    return coil(inStep, cornersAt(from), { pitch, turns, leftHanded }, name).solids;
  });
  return { kind: "solid", solids };
}

interface Winding {
  readonly pitch: number;
  readonly turns: number;
  readonly leftHanded: boolean;
}

/** A polygon in the frame's xz plane, screwed along its z axis. */
function coil(frame: Frame, corners: readonly [string, Vec2][], winding: Winding, name: string): SolidBody {
  const { origin, x, y, z } = frame;
  const { pitch, turns, leftHanded } = winding;
  const lines = corners.map(([id, from], i): [string, Entity] => [
    id,
    { type: "line", from, to: corners[(i + 1) % corners.length][1] },
  ]);
  const travel = leftHanded ? negate(y) : y;
  const first = profileOf(makeSketch({ origin, x, y: z, z: cross(x, z) }, Object.fromEntries(lines)), travel);
  const turned = moveProfile(first, rotation(origin, z, (leftHanded ? -TAU : TAU) * (turns % 1)));
  const last = moveProfile(turned, translation(scale(z, pitch * turns)));
  const widest = Math.max(...corners.map(([, [radius]]) => radius));
  const helixThrough = ({ point }: Vertex): NurbsCurve => {
    const [radius, , height] = toLocal(frame, point);
    // In proportion to the radius, so that all have the same knots.
    const tolerance = (radius / widest) * (LINEAR_RESOLUTION / 10);
    return helix({ ...frame, origin: addScaled(origin, z, height) }, { ...winding, radius, tolerance });
  };
  const walling: Walling = {
    rail: (low, high) => makeEdge(wholeCurve(helixThrough(low)), low, high),
    wall(border) {
      const ends = [border.edge.start, border.edge.end] as Vertex[];
      const [a, b] = ends.map(({ point }) => toLocal(frame, point)[0]);
      const [railA, railB] = ends.map((end) => wholeCurve(helixThrough(end)));
      const surface = Math.abs(a - b) <= LINEAR_RESOLUTION ? cylinder(frame, a) : ruledSurface(railA, railB);
      return wallOn(surface, border, () => travel);
    },
  };
  return capWalls(first, last, [wallsBetween(first, last, walling, `${name}/side`)], name);
}
