// Where along a cylinder a thread's groove runs.
import { cos, distance, type Frame, frameOf, negate, sin, TAU, toWorld, type Vec3 } from "@knotwork/math";
import type { Cylinder } from "@knotwork/surfaces";
import { type Face, faceParameterBox, type SolidBody } from "@knotwork/topology";
import { locatePoint } from "@knotwork/trimming";

/** At a free end the groove runs on for this many pitches, which takes it through a chamfer. */
const RUN_OUT = 1.25;
/** At a shoulder, the middle of the groove stops this many pitches short. */
const STOP_SHORT = 0.6;
/** A shoulder need not go all round, so it is sought in this many directions. */
const PROBES = 16;

/** The heights between which the groove's middle runs. */
export interface Run {
  readonly from: number;
  readonly to: number;
}

interface Groove {
  readonly pitch: number;
  readonly start?: Vec3;
  /** Just clear of the cylinder. */
  readonly mouthRadius: number;
}

/** For faces of one cylinder: a frame at the end where the thread starts, with z along it, and its runs in order. */
export function runsOver(
  body: SolidBody,
  faces: readonly Face[],
  { frame }: Cylinder,
  { pitch, start, mouthRadius }: Groove,
): { frame: Frame; runs: Run[] } {
  const angles = Array.from({ length: PROBES }, (_, i) => (TAU * i) / PROBES);
  const isClear = (height: number): boolean =>
    angles.every((angle) => {
      const probe = toWorld(frame, mouthRadius * cos(angle), mouthRadius * sin(angle), height);
      return locatePoint(body, probe).side === "outside";
    });
  const endAt = (height: number, outward: number) => {
    const isFree = [0.1, 1, RUN_OUT + 0.5].every((pitches) => isClear(height + outward * pitches * pitch));
    const overrun = pitch * (isFree ? RUN_OUT : -STOP_SHORT);
    return { height, outward, overrun, point: toWorld(frame, 0, 0, height), reach: height + outward * overrun };
  };
  const pieces = faces.map((face) => {
    const { vFrom, vTo } = faceParameterBox(face);
    return [endAt(vFrom, -1), endAt(vTo, 1)];
  });
  const ends = pieces.flat().sort((a, b) => a.height - b.height);
  const [first] = [ends[0], ends[ends.length - 1]].sort((a, b) =>
    start ? distance(a.point, start) - distance(b.point, start) : b.overrun - a.overrun,
  );
  const isUpwards = first.outward < 0;
  const runs = pieces.map((piece): Run => {
    const [low, high] = piece.map(({ reach }) => reach - first.height);
    return isUpwards ? { from: low, to: high } : { from: -high, to: -low };
  });
  return { frame: frameOf(first.point, isUpwards ? frame.z : negate(frame.z), frame.x), runs: joined(runs, pitch) };
}

/** Runs that come within a pitch of each other are one. */
function joined(runs: readonly Run[], pitch: number): Run[] {
  const result: Run[] = [];
  for (const run of runs.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && run.from < last.to + pitch) result[result.length - 1] = { ...last, to: Math.max(last.to, run.to) };
    else result.push(run);
  }
  return result;
}
