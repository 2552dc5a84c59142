// Normals, also where Su × Sv vanishes.
import { curveTangent } from "@knotwork/curves";
import { cos, cross, dot, type Frame, normalize, sin, type Vec3 } from "@knotwork/math";
import { nurbsNormal } from "./nurbs/normal.ts";
import type { Surface } from "./types.ts";

/** The unit vector along Su × Sv. At a pole it is the limit along the iso-line that the other parameter names. */
export function surfaceNormal(surface: Surface, u: number, v: number): Vec3 {
  switch (surface.kind) {
    case "plane":
      return surface.frame.z;
    case "cylinder":
      return turnedVector(surface.frame, u, 1, 0);
    case "cone":
      return turnedVector(surface.frame, u, cos(surface.halfAngle), -sin(surface.halfAngle));
    case "sphere":
    case "torus":
      return turnedVector(surface.frame, u, cos(v), sin(v));
    case "extrusion":
      return normalize(cross(curveTangent(surface.profile, u), surface.direction));
    case "revolution": {
      const { frame, profile } = surface;
      const tangent = curveTangent(profile, v);
      return turnedVector(frame, u, dot(tangent, frame.z), -dot(tangent, frame.x));
    }
    case "nurbs":
      return nurbsNormal(surface, u, v);
  }
}

/** outward · e(u) + upward · z */
export function turnedVector({ x, y, z }: Frame, u: number, outward: number, upward: number): Vec3 {
  const along = outward * cos(u);
  const across = outward * sin(u);
  return [
    along * x[0] + across * y[0] + upward * z[0],
    along * x[1] + across * y[1] + upward * z[1],
    along * x[2] + across * y[2] + upward * z[2],
  ];
}
