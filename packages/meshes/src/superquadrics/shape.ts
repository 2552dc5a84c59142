// Barr's superquadrics, as in Chu (1990), section 3.2. Each is the spherical product of a profile, which gives the
// scale and height of a level, and a section, which is that level's outline.
import { cos, normalize, pow, sin, tan, type Vec2, type Vec3 } from "@knotwork/math";

/** About the origin, with z as its axis. Two sheets open along x. */
export type Superquadric = {
  readonly radii: Vec3;
  /** ε₁ along z and ε₂ about it: near 0 is square, 1 round, 2 bevelled and more pinched. */
  readonly exponents: Vec2;
} & (
  | { readonly type: "ellipsoid" | "one-sheet" | "two-sheets" }
  | {
      readonly type: "toroid";
      /** The ring's radius, in units of `radii`. */
      readonly ring: number;
    }
);

const signedPower = (base: number, exponent: number): number => Math.sign(base) * pow(Math.abs(base), exponent);

const circular = (angle: number, e: number): Vec2 => [signedPower(cos(angle), e), signedPower(sin(angle), e)];

const hyperbolic = (angle: number, e: number, sign: number): Vec2 => [
  signedPower(1 / cos(angle), e),
  sign * signedPower(tan(angle), e),
];

function factors({ type }: Superquadric, eta: number, omega: number, [e1, e2]: Vec2, sign: number): [Vec2, Vec2] {
  return [
    type === "one-sheet" || type === "two-sheets" ? hyperbolic(eta, e1, sign) : circular(eta, e1),
    type === "two-sheets" ? hyperbolic(omega, e2, sign) : circular(omega, e2),
  ];
}

export function productPoint([a, b, c]: Vec3, [scale, z]: Vec2, [x, y]: Vec2): Vec3 {
  return [a * scale * x, b * scale * y, c * z];
}

/** The gradient's direction, from those of the profile and the section. */
export function productNormal([a, b, c]: Vec3, profile: Vec2, section: Vec2): Vec3 {
  return normalize(productPoint([1 / a, 1 / b, 1 / c], profile, section));
}

/** The point at latitude `eta` and longitude `omega`, in radians. */
export function superquadricPoint(shape: Superquadric, eta: number, omega: number): Vec3 {
  const [[scale, z], section] = factors(shape, eta, omega, shape.exponents, 1);
  return productPoint(shape.radii, [shape.type === "toroid" ? shape.ring + scale : scale, z], section);
}

/** The unit normal there, pointing out of the solid. */
export function superquadricNormal(shape: Superquadric, eta: number, omega: number): Vec3 {
  const [e1, e2] = shape.exponents;
  const [[across, up], section] = factors(shape, eta, omega, [2 - e1, 2 - e2], -1);
  const outwards = shape.type === "two-sheets" ? -1 : 1;
  return productNormal(shape.radii, [outwards * across, outwards * up], section);
}

/** Below 1 inside, 1 on the surface and above 1 outside. The inside of two sheets is that of their two cups. */
export function insideOutside(shape: Superquadric, point: Vec3): number {
  const [e1, e2] = shape.exponents;
  const [x, y, z] = point.map((coordinate, axis) => Math.abs(coordinate / shape.radii[axis]));
  const height = pow(z, 2 / e1);
  const level = pow(x, 2 / e2) + (shape.type === "two-sheets" ? -1 : 1) * pow(y, 2 / e2);
  switch (shape.type) {
    case "ellipsoid":
      return pow(level, e2 / e1) + height;
    case "one-sheet":
      return pow(level, e2 / e1) - height;
    case "two-sheets":
      return 2 - (signedPower(level, e2 / e1) - height);
    case "toroid":
      return pow(Math.abs(pow(level, e2 / 2) - shape.ring), 2 / e1) + height;
  }
}
