// The operation that uses another part as a recipe.
import {
  type AffineMap,
  angle,
  type BodyKind,
  defineOperation,
  direction,
  fileArguments,
  KnotworkError,
  length,
  type Plugin,
  point,
  z,
} from "@knotwork/core";
import {
  add,
  addScaled,
  type Box,
  boxCenter,
  LINEAR_RESOLUTION,
  radians,
  rotation,
  scaling,
  sub,
  transformPoint,
  uniteBoxes,
  type Vec3,
} from "@knotwork/math";

const side = length().positive();

const fitSchema = z.strictObject({
  size: z.tuple([side, side, side]).describe("The box's size; its least corner is the origin"),
  stretch: z.boolean().default(false).describe("Fill the box, rather than keep the proportions and sit in its middle"),
});

const insert = defineOperation({
  id: "part.insert",
  title: "Insert part",
  doc: "Adds the bodies of another part, built with parameter values of its own, and placed or fitted into a box.",
  args: z.strictObject({
    ...fileArguments(),
    parameters: z.record(z.string(), z.number()).default({}).describe("Values for the other part's parameters"),
    axis: direction().default([0, 0, 1]).describe("It is first turned about this axis through its own origin"),
    angle: angle().default(0).describe("How far to turn it"),
    origin: point().default([0, 0, 0]).describe("Where its origin goes"),
    fit: fitSchema.optional().describe("Scale it into a box"),
  }),
  run(args, context) {
    const { featureId } = context;
    const turn = rotation([0, 0, 0], args.axis, radians(args.angle % 360));
    const turned = context.build(args, args.parameters).map(({ body, ...labels }) => {
      const kind = context.kindOf(body) as BodyKind;
      const transform = kind.transform?.bind(kind);
      if (!transform) throw new KnotworkError("wrong-kind", `The part holds a ${body.kind}, which can't be moved.`);
      return { labels, kind, transform, body: transform(body, turn, (name) => `${featureId}/${name}`) };
    });
    if (turned.length === 0) throw new KnotworkError("empty-file", "The part has no body that isn't hidden.");

    const boxes = (): Box[] =>
      turned.flatMap(({ kind, body }) => {
        const bounds = kind.bounds?.(body);
        return bounds ? [{ min: bounds[0], max: bounds[1] }] : [];
      });
    const fitted = args.fit ? fitting(uniteBoxes(boxes()), args.fit) : scaling([0, 0, 0], [1, 1, 1]);
    const map = { ...fitted, origin: add(fitted.origin, args.origin) };
    return new Map(
      turned.map(({ labels, transform, body }, index) => [
        turned.length === 1 ? featureId : `${featureId}/${index + 1}`,
        { ...labels, body: transform(body, map) },
      ]),
    );
  },
});

/** Takes `box` into the one from the origin to `size`. A flat side isn't scaled. */
function fitting(box: Box, { size, stretch }: z.output<typeof fitSchema>): AffineMap {
  const extent = sub(box.max, box.min);
  const ratios = size.map((wanted, axis) => (extent[axis] > LINEAR_RESOLUTION ? wanted / extent[axis] : Infinity));
  const least = Math.min(...ratios);
  if (least === Infinity) throw new KnotworkError("bad-size", "The part has no size to fit.", { argument: "fit" });
  const [x, y, z] = ratios.map((ratio) => (stretch && ratio < Infinity ? ratio : least));
  const map = scaling([0, 0, 0], [x, y, z]);
  const centre: Vec3 = transformPoint(map, boxCenter(box));
  return { ...map, origin: addScaled(sub([0, 0, 0], centre), size, 1 / 2) };
}

export const partPlugin: Plugin = { name: "part", operations: [insert] };
