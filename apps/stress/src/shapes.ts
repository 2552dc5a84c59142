// The solids that cases are made of, each with a closed form that knows nothing of the kernel.
import type { Vec3 } from "@knotwork/math";
import type { Feature } from "@knotwork/part";

/** Negative inside, and never greater in size than the distance to the boundary. */
export type Field = (point: Vec3) => number;

/** A solid round the origin, about the z axis. */
export interface Shape {
  features(id: string): Feature[];
  readonly field: Field;
}

type Maker = (a: number, b: number, c: number) => Shape;

const primitive = (op: string, args: Feature["args"], field: Field): Shape => ({
  features: (id) => [{ id, op, args }],
  field,
});

function sketched(plane: string, entities: object, op: string, args: Feature["args"], field: Field): Shape {
  const features = (id: string): Feature[] => [
    { id: `${id}Sketch`, op: "sketch", args: { plane, entities } },
    { id, op, args: { sketch: `${id}Sketch`, ...args } },
  ];
  return { features, field };
}

const line = (from: number[], to: number[]): object => ({ type: "line", from, to });

/** Below y = height · (1 − x²/width²). The divisor bounds the slope wherever the point's foot can lie. */
function underParabola(x: number, y: number, width: number, height: number): number {
  const steepest = (2 * height * Math.max(Math.abs(x), width)) / width ** 2;
  return (y - height * (1 - (x / width) ** 2)) / Math.hypot(1, steepest);
}

function cone(radius: number, topRadius: number, half: number): Shape {
  const slope = (radius - topRadius) / (2 * half);
  return primitive("solid.cone", { origin: [0, 0, -half], radius, topRadius, height: 2 * half }, ([x, y, z]) =>
    Math.max((Math.hypot(x, y) - radius + slope * (z + half)) / Math.hypot(1, slope), Math.abs(z) - half),
  );
}

const box: Maker = (a, b, c) =>
  primitive("solid.box", { origin: [-a, -b, -c], size: [2 * a, 2 * b, 2 * c] }, ([x, y, z]) =>
    Math.max(Math.abs(x) - a, Math.abs(y) - b, Math.abs(z) - c),
  );

const cylinder: Maker = (radius, _, half) =>
  primitive("solid.cylinder", { origin: [0, 0, -half], radius, height: 2 * half }, ([x, y, z]) =>
    Math.max(Math.hypot(x, y) - radius, Math.abs(z) - half),
  );

const sphere: Maker = (radius) => primitive("solid.sphere", { radius }, (point) => Math.hypot(...point) - radius);

const pointedCone: Maker = (radius, _, half) => cone(radius, 0, half);

const frustum: Maker = (a, b, half) => cone(a + b, b, half);

const torus: Maker = (a, minorRadius) =>
  primitive(
    "solid.torus",
    { majorRadius: a + minorRadius, minorRadius },
    ([x, y, z]) => Math.hypot(Math.hypot(x, y) - a - minorRadius, z) - minorRadius,
  );

const ellipsoid: Maker = (a, b, c) =>
  primitive(
    "solid.ellipsoid",
    { radii: [a, b, c] },
    ([x, y, z]) => (Math.hypot(x / a, y / b, z / c) - 1) * Math.min(a, b, c),
  );

const wedge: Maker = (a, b, distance) =>
  sketched(
    "XY",
    { foot: line([-a, 0], [a, 0]), slope: line([a, 0], [-a, 2 * b]), back: line([-a, 2 * b], [-a, 0]) },
    "solid.extrude",
    { distance },
    ([x, y, z]) => Math.max(-y, -a - x, (b * (x - a) + a * y) / Math.hypot(a, b), -z, z - distance),
  );

const vault: Maker = (width, height, distance) => {
  const roof = {
    type: "bezier",
    points: [
      [width, 0],
      [0, 2 * height],
      [-width, 0],
    ],
  };
  return sketched("XY", { floor: line([-width, 0], [width, 0]), roof }, "solid.extrude", { distance }, ([x, y, z]) =>
    Math.max(-y, underParabola(x, y, width, height), -z, z - distance),
  );
};

const dome: Maker = (radius, _, height) => {
  const roof = {
    type: "bezier",
    points: [
      [radius, 0],
      [radius / 2, height],
      [0, height],
    ],
  };
  const entities = { floor: line([0, 0], [radius, 0]), roof, axis: line([0, height], [0, 0]) };
  return sketched("XZ", entities, "solid.revolve", {}, ([x, y, z]) =>
    Math.max(-z, underParabola(Math.hypot(x, y), z, radius, height)),
  );
};

/** Boxes and cylinders come oftener, as they do in parts. */
export const MAKERS: readonly Maker[] = [
  box,
  box,
  box,
  box,
  cylinder,
  cylinder,
  cylinder,
  cylinder,
  sphere,
  sphere,
  pointedCone,
  frustum,
  torus,
  ellipsoid,
  wedge,
  vault,
  dome,
];
