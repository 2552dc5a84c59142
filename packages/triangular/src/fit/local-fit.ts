// The slope at a point, by weighted least squares on its neighbours.
import { addScaled, type Frame, norm, normalize, type Vec3 } from "@knotwork/math";

/** The fewest neighbours that fix a quadric, and that fix a cubic with some to spare against noise. */
const [FOR_QUADRIC, FOR_CUBIC] = [5, 14];

/** Keeps a fit flat in directions in which the neighbours say nothing. */
const DAMPING = 1e-6;

/** The terms beyond a sphere's are damped harder, by being scaled down, or they would follow noise. */
const STIFF = 0.1;

/**
 * Fits z = a·x + b·y + c·(x² + z²/2) + d·xy + e·(y² + z²/2) + f·z² + cubic terms, which holds spheres and cylinders.
 * The `offsets` are in the frame, and the first `ringSize` of them set the scale.
 * Seen from a border, two rings of neighbours fix no cubic.
 */
export function fitNormal(frame: Frame, offsets: readonly Vec3[], ringSize: number, onBorder: boolean): Vec3 {
  if (offsets.length < FOR_QUADRIC) return frame.z;
  const unit = offsets.slice(0, ringSize).reduce((sum, offset) => sum + norm(offset), 0) / ringSize;
  const first = onBorder || offsets.length < FOR_CUBIC ? CUBIC_TERMS : 0;
  system.fill(0);
  for (const offset of offsets) {
    const [x, y, z] = [offset[0] / unit, offset[1] / unit, offset[2] / unit];
    const [xx, yy, zz] = [x * x, y * y, z * z];
    const nearness = 1 / (0.25 + xx + yy + zz);
    const weight = nearness * nearness * nearness;
    const row = [
      STIFF * xx * x,
      STIFF * xx * y,
      STIFF * x * yy,
      STIFF * yy * y,
      STIFF * zz,
      xx + zz / 2,
      x * y,
      yy + zz / 2,
      x,
      y,
      z,
    ];
    for (let i = first; i < UNKNOWNS; i++)
      for (let j = i; j < WIDTH; j++) system[i * WIDTH + j] += weight * row[i] * row[j];
  }
  for (let i = first; i < UNKNOWNS; i++) {
    system[i * WIDTH + i] += DAMPING;
    for (let k = i + 1; k < UNKNOWNS; k++) {
      const factor = system[i * WIDTH + k] / system[i * WIDTH + i];
      for (let j = k; j < WIDTH; j++) system[k * WIDTH + j] -= factor * system[i * WIDTH + j];
    }
  }
  // The slopes are the last two unknowns, so the back substitution stops there.
  const [endOfX, endOfY] = [system.length - WIDTH - 1, system.length - 1];
  const slopeY = system[endOfY] / system[endOfY - 1];
  const slopeX = (system[endOfX] - system[endOfX - 1] * slopeY) / system[endOfX - 2];
  return normalize(addScaled(addScaled(frame.z, frame.x, -slopeX), frame.y, -slopeY));
}

const [CUBIC_TERMS, UNKNOWNS, WIDTH] = [4, 10, 11];

/** The upper half of the normal equations, each row ending in its right-hand side. */
const system = /* @__PURE__ */ new Float64Array(UNKNOWNS * WIDTH);
