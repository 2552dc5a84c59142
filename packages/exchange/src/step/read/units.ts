// The units in which a representation gives its lengths and angles.
import { radians } from "@knotwork/math";
import type { Entity } from "../syntax/entity.ts";

export interface Units {
  /** In millimetres. */
  readonly length: number;
  /** In radians. */
  readonly angle: number;
}

const PREFIX_EXPONENTS = /* @__PURE__ */ new Map(
  Object.entries({ KILO: 3, HECTO: 2, DECA: 1, DECI: -1, CENTI: -2, MILLI: -3, MICRO: -6, NANO: -9 }),
);

/** Files give the degree to as few as six digits. */
const ROUNDED_DEGREE = 1e-5;

/** Millimetres and radians where the context states none. */
export function unitsOf(representation: Entity): Units {
  const context = representation.as("REPRESENTATION", 0).get(2);
  const units = { length: 1, angle: 1 };
  if (!context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) return units;
  for (const unit of context.as("GLOBAL_UNIT_ASSIGNED_CONTEXT", 2).all(0)) {
    const { base, size } = measure(unit);
    if (!(size > 0 && size < Infinity)) throw unit.fault("is a unit of no size");
    if (base === "METRE") units.length = size;
    if (base === "RADIAN") units.angle = Math.abs(size / radians(1) - 1) < ROUNDED_DEGREE ? radians(1) : size;
  }
  return units;
}

/** A converted unit is followed by its factor: its name may be anything. */
function measure(unit: Entity): { base: string; size: number } {
  if (unit.is("CONVERSION_BASED_UNIT")) {
    const factor = unit.as("CONVERSION_BASED_UNIT", 1).get(1).as("MEASURE_WITH_UNIT", 0);
    const { base, size } = measure(factor.get(1));
    return { base, size: size * factor.number(0) };
  }
  if (!unit.is("SI_UNIT")) {
    if (unit.is("LENGTH_UNIT") || unit.is("PLANE_ANGLE_UNIT")) throw unit.fault("is a unit of unknown size");
    if (!unit.type.includes("UNIT")) throw unit.fault("stands where a unit belongs");
    return { base: "", size: 1 };
  }
  const si = unit.as("SI_UNIT", 1);
  const base = si.enumeration(1);
  const exponent = si.has(0) ? PREFIX_EXPONENTS.get(si.enumeration(0)) : 0;
  if (exponent === undefined || (unit.is("LENGTH_UNIT") && base !== "METRE")) throw unit.fault("is an unknown unit");
  return { base, size: Number(`1e${base === "METRE" ? exponent + 3 : exponent}`) };
}
