// Involute gears, with the proportions of the ISO 53 basic rack.
import { KnotworkError } from "@knotwork/core/errors";
import { approximateCurve, lineSegment, wholeCurve } from "@knotwork/curves";
import { atan, cos, hypot, radians, sin, TAU, tan, type Vec2 } from "@knotwork/math";
import { type Entity, makeSketch, pathThrough, WORLD_PLANES } from "@knotwork/sketch";
import { extrude, sweep } from "@knotwork/solids";
import type { SolidBody } from "@knotwork/topology";

export interface GearShape {
  readonly teeth: number;
  /** The size of a tooth, measured square to it. A spur gear's pitch diameter is `module * teeth`. */
  readonly module: number;
  readonly width: number;
  /** Measured square to the tooth. 20° if absent. */
  readonly pressureAngle?: number;
  /** Right-handed if positive. 0, a spur gear, if absent. */
  readonly helixAngle?: number;
  /** The diameter of a hole along the axis. None if absent or 0. */
  readonly bore?: number;
}

/** In modules, from the pitch circle. */
const ADDENDUM = 1;
const DEDENDUM = 1.25;
/** The involute has a cusp on its base circle, so a flank starts this many radians of roll beyond. */
const LEAST_ROLL = 0.05;
/** In modules. */
const FLANK_TOLERANCE = 1e-6;

const polar = (radius: number, angle: number): Vec2 => [radius * cos(angle), radius * sin(angle)];

/** The angle that the involute has gone round its base circle once this much of the circle is unrolled. */
const advance = (roll: number): number => roll - atan(roll);

const refusal = (argument: string, message: string): KnotworkError =>
  new KnotworkError("invalid-argument", message, { argument });

/**
 * A gear that stands on the xy plane about the z axis, with a tooth along x. Below the base circle the flanks are
 * radial, with no undercut or root fillet. Angles are radians.
 */
export function makeGear(shape: GearShape, name = "gear"): SolidBody {
  const { teeth, module, width, helixAngle = 0 } = shape;
  if (!(Number.isInteger(teeth) && teeth >= 4)) throw refusal("teeth", "A gear needs a whole number of teeth, from 4.");
  if (!(module > 0)) throw refusal("module", "The module must be above zero.");
  const pitchRadius = (teeth * module) / (2 * cos(helixAngle));
  const section = makeSketch(WORLD_PLANES.XY, outline(shape, pitchRadius));
  if (helixAngle === 0) return extrude(section, { distance: width }, name);
  const path = pathThrough([{ id: "axis", segment: lineSegment([0, 0, 0], [0, 0, width]) }]);
  return sweep(section, { path, twist: (width * tan(helixAngle)) / pitchRadius }, name);
}

function outline(shape: GearShape, pitchRadius: number): Record<string, Entity> {
  const { teeth, module, pressureAngle = radians(20), helixAngle = 0, bore = 0 } = shape;
  const pitchRoll = tan(pressureAngle) / cos(helixAngle);
  const baseRadius = pitchRadius / hypot(1, pitchRoll);
  const [rootRadius, tipRadius] = [pitchRadius - DEDENDUM * module, pitchRadius + ADDENDUM * module];
  const rollAt = (radius: number): number => Math.sqrt(Math.max(0, (radius / baseRadius) * (radius / baseRadius) - 1));
  const radiusAt = (roll: number): number => baseRadius * hypot(1, roll);
  /** From the middle of a tooth to its flank. On the pitch circle, tooth and gap are equally wide. */
  const halfAngle = (roll: number): number => TAU / (4 * teeth) + advance(pitchRoll) - advance(roll);
  // A stem too short to be an edge is left out, and the flank goes on to the root.
  const hasStem = rollAt(rootRadius) < LEAST_ROLL / 2;
  const [footRoll, tipRoll] = [hasStem ? LEAST_ROLL : rollAt(rootRadius), rollAt(tipRadius)];
  const [foot, tip] = [halfAngle(footRoll), halfAngle(tipRoll)];
  if (!(pitchRoll > footRoll && tip > 0 && foot < TAU / (2 * teeth))) {
    const message = "At this pressure angle the teeth come to a point or run together. Try one nearer to 20°.";
    throw refusal("pressureAngle", message);
  }
  if (!(bore >= 0 && bore < 2 * rootRadius)) {
    throw refusal("bore", `The bore must be narrower than the root circle, ${(2 * rootRadius).toFixed(3)} mm across.`);
  }

  const arc = (radius: number, from: number, to: number): Entity => ({
    type: "arc",
    from: polar(radius, from),
    through: polar(radius, (from + to) / 2),
    to: polar(radius, to),
  });
  const entities: Record<string, Entity> = {};
  for (let tooth = 0; tooth < teeth; tooth++) {
    const middle = (TAU * tooth) / teeth;
    entities[`tip${tooth}`] = arc(tipRadius, middle - tip, middle + tip);
    entities[`root${tooth}`] = arc(rootRadius, middle + foot, middle + TAU / teeth - foot);
    for (const [side, sign] of Object.entries({ left: 1, right: -1 })) {
      const flankAt = (roll: number): Vec2 => polar(radiusAt(roll), middle + sign * halfAngle(roll));
      const options = { tolerance: FLANK_TOLERANCE * module, degree: 5 };
      const flank = approximateCurve((roll) => [...flankAt(roll), 0], [footRoll, tipRoll], options);
      entities[`${side}${tooth}`] = { type: "curve", segment: wholeCurve(flank) };
      if (!hasStem) continue;
      const from = polar(rootRadius, middle + sign * foot);
      entities[`${side}Stem${tooth}`] = { type: "line", from, to: flankAt(footRoll) };
    }
  }
  if (bore > 0) entities.bore = { type: "circle", center: [0, 0], radius: bore / 2 };
  return entities;
}
