// A plugin with no geometry: a "lump" is just a volume, and the colours of what went into it.
import {
  type BodyKind,
  bodyRef,
  createRegistry,
  defineOperation,
  length,
  type Operation,
  point2,
  z,
} from "@knotwork/core";
import type { Feature, Part } from "../part.ts";

export interface Lump {
  readonly kind: "lump";
  readonly volume: number;
  readonly colors: readonly string[];
  readonly args?: unknown;
}

const lump = (volume: number, colors: readonly string[] = [], args?: unknown): Lump => ({
  kind: "lump",
  volume,
  colors,
  args,
});

const lumpKind: BodyKind<Lump> = {
  category: "body",
  kind: "lump",
  measure({ volume }) {
    if (volume === 13) throw new TypeError("unlucky");
    const zero = [0, 0, 0] as const;
    return {
      valid: true,
      pieces: 1,
      volume,
      area: 0,
      length: 0,
      centroid: zero,
      bounds: [zero, zero],
      faces: 0,
      edges: 0,
      surfaces: {},
    };
  },
  mesh() {
    throw new TypeError("a lump has no shape");
  },
  paint: (body, color) => ({ ...body, colors: [...body.colors, color] }),
  wraps: { type: "number", wrap: ([volume]) => lump(volume as number), unwrap: (body) => [body.volume] },
};

const entity = z.discriminatedUnion("type", [
  z.strictObject({ type: z.literal("circle"), center: point2(), size: length().positive() }),
  z.strictObject({ type: z.literal("label"), size: z.string() }),
]);

const operations: Operation[] = [
  defineOperation({
    id: "toy.make",
    title: "Make",
    doc: "",
    args: z.strictObject({
      volume: length().positive(),
      factor: z.union([z.literal("auto"), z.number(), z.tuple([z.number(), z.number()])]).optional(),
      entities: z.record(z.string(), entity).optional(),
    }),
    run: (args) => lump(args.volume, [], args),
  }),
  defineOperation({
    id: "toy.join",
    title: "Join",
    doc: "",
    args: z.strictObject({ target: bodyRef(), tools: z.array(bodyRef()), crash: z.boolean().default(false) }),
    run({ target, tools, crash }, context) {
      const all = [target, ...tools].map((id) => context.get<Lump>(id, "lump"));
      for (const id of tools) context.consume(id);
      context.progress(0.5);
      if (crash) throw new TypeError("oops");
      return lump(
        all.reduce((sum, { volume }) => sum + volume, 0),
        all.flatMap(({ colors }) => colors),
      );
    },
  }),
  defineOperation({
    id: "toy.double",
    title: "Double",
    doc: "",
    args: z.strictObject({ of: bodyRef() }),
    run: ({ of }, context) => context.wrap("number", 2 * context.unwrap<number>(of, "number")[0]),
  }),
];

export const registry = createRegistry({
  name: "toys",
  operations,
  kinds: [lumpKind],
  formats: [
    {
      id: "ids",
      title: "Ids",
      extensions: ["ids"],
      mediaType: "text/plain",
      holds: ["lump"],
      write: (bodies) => new TextEncoder().encode(bodies.map(({ id }) => id).join()),
    },
  ],
});

export const make = (id: string, volume: unknown, rest: Partial<Feature> = {}): Feature => ({
  id,
  op: "toy.make",
  args: { volume },
  ...rest,
});

export const join = (id: string, target: string, ...tools: string[]): Feature => ({
  id,
  op: "toy.join",
  args: { target, tools },
});

export const partOf = (features: Feature[], parameters: Part["parameters"] = {}): Part => ({
  format: "knotwork-part",
  version: 1,
  name: "Toy",
  parameters,
  features,
});
