// Where a sketch lies.
import { KnotworkError } from "@knotwork/core/errors";
import {
  ANGULAR_RESOLUTION,
  distance,
  dot,
  type Frame,
  frameOf,
  LINEAR_RESOLUTION,
  negate,
  norm,
  normalize,
  reject,
  scale,
  type Vec3,
} from "@knotwork/math";
import { recognizeSurface } from "@knotwork/surfaces";
import type { Face } from "@knotwork/topology";

export const WORLD_PLANES: Readonly<Record<"XY" | "XZ" | "YZ", Frame>> = {
  XY: { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] },
  XZ: { origin: [0, 0, 0], x: [1, 0, 0], y: [0, 0, 1], z: [0, -1, 0] },
  YZ: { origin: [0, 0, 0], x: [0, 1, 0], y: [0, 0, 1], z: [1, 0, 0] },
};

/** Nearer to parallel than this, rounding would turn a projected axis by more than the angular resolution. */
const PARALLEL = Number.EPSILON / ANGULAR_RESOLUTION;

/** `xAxis` is projected into the plane. If absent it is the world's x, or y where the normal is along x. */
export function planeFrame(origin: Vec3, normal: Vec3, xAxis?: Vec3): Frame {
  const z = normalize(normal);
  if (!(norm(z) > 0)) {
    const message = "The plane's normal points nowhere. Give a direction such as [0, 0, 1].";
    throw new KnotworkError("bad-plane", message, { argument: "plane.normal" });
  }
  const leavesNormal = (axis: Vec3) => norm(reject(normalize(axis), z)) > PARALLEL;
  if (xAxis && !leavesNormal(xAxis)) {
    const message = "The plane's xAxis runs along its normal. Give a direction that lies in the plane.";
    throw new KnotworkError("bad-plane", message, { argument: "plane.xAxis" });
  }
  // Projected twice, since once leaves too much of the normal in a hint that is nearly parallel to it.
  return frameOf(origin, z, reject(xAxis ?? (leavesNormal([1, 0, 0]) ? [1, 0, 0] : [0, 1, 0]), z));
}

/** The plane of a flat face, or of all the pieces of one, with its normal outwards and the world's origin projected. */
export function frameOnFaces(faces: readonly Face[]): Frame {
  const [frame, ...others] = faces.map(frameOnFace);
  if (
    others.some(
      ({ origin, z }) => distance(origin, frame.origin) > LINEAR_RESOLUTION || distance(z, frame.z) > LINEAR_RESOLUTION,
    )
  ) {
    const [face] = faces[0].names;
    const message = `The pick "${face}" now means ${faces.length} faces that lie in different planes. Pick one of them.`;
    throw new KnotworkError("ambiguous-pick", message, { argument: "plane.face", face });
  }
  return frame;
}

function frameOnFace(face: Face): Frame {
  const { surface, flipped } = recognizeSurface(face.surface);
  if (surface.kind !== "plane") {
    const message = `The face "${face.names[0]}" is curved, and a sketch needs a plane. Pick a flat face.`;
    throw new KnotworkError("not-flat", message, { argument: "plane.face", face: face.names[0] });
  }
  const normal = face.flipped === flipped ? surface.frame.z : negate(surface.frame.z);
  return planeFrame(scale(normal, dot(surface.frame.origin, normal)), normal);
}
