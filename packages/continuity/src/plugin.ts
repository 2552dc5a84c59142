import {
  angle,
  bodyRef,
  defineOperation,
  definePlugin,
  type EntityPick,
  edgePick,
  KnotworkError,
  length,
  type OperationContext,
  type Plugin,
  z,
} from "@knotwork/core";
import {
  type Body,
  facesOf,
  resolveEdges,
  type SheetBody,
  type SolidBody,
  usesByEdge,
  type WireBody,
} from "@knotwork/topology";
import { analyzeContinuity } from "./analyze.ts";
import { type Bank, bridgeEdges } from "./bridge.ts";
import { matchCurves } from "./curves/match.ts";
import { DEFAULT_LIMITS, describeExcess, excessOf } from "./limits.ts";
import { DEFAULT_CREASE_ANGLE, DEFAULT_MAX_DEVIATION, METHODS, OBJECTIVES } from "./match/options.ts";
import { levelFor, nameJoin, worstPlace } from "./match/outcome.ts";
import { matchSheets } from "./match/sheets.ts";

const level = () =>
  z.enum(["G0", "G1", "G2"]).default("G2").describe("G0 closes gaps, G1 also angles, G2 also curvature");

const limits = () =>
  z
    .strictObject({
      gap: length().positive().default(DEFAULT_LIMITS.gap).describe("Widest gap"),
      angle: angle().positive().default(DEFAULT_LIMITS.angle).describe("Greatest angle"),
      curvature: z
        .number()
        .positive()
        .default(DEFAULT_LIMITS.curvature)
        .describe("Greatest relative difference in curvature"),
    })
    .default(DEFAULT_LIMITS)
    .describe("Limits of a good join");

const searchDistance = () => length().positive().optional().describe("How far apart the sides of a join may lie");

const creaseAngle = () => angle().positive().default(DEFAULT_CREASE_ANGLE).describe("Sharper joins stay sharp");

const matchArguments = () => ({
  level: level(),
  maxDeviation: length().positive().default(DEFAULT_MAX_DEVIATION).describe("How far any point may move"),
  limits: limits(),
  creaseAngle: creaseAngle(),
  searchDistance: searchDistance(),
});

function read<Kind extends Body>(
  context: OperationContext,
  ids: readonly string[],
  ...kinds: Kind["kind"][]
): Map<string, Kind> {
  return new Map(ids.map((id) => [id, context.get<Kind>(id, ...kinds)]));
}

const matchOperation = defineOperation({
  id: "continuity.match",
  title: "Match surfaces",
  doc: "Moves sheets as little as it takes to make all their joins smooth. It finds the joins itself.",
  args: z.strictObject({
    targets: z.array(bodyRef("sheet")).min(1).describe("Sheets that may move"),
    references: z.array(bodyRef("sheet", "solid")).default([]).describe("Bodies that stay"),
    ...matchArguments(),
    method: z.enum(METHODS).default("least-squares").describe("Solver; the others are those of Tsao's thesis"),
    objective: z.enum(OBJECTIVES).default("differences").describe("What the solver drives to zero"),
    seed: z.number().int().default(1).describe("Seed of the particle swarm"),
  }),
  run({ targets, references, ...options }, context) {
    const fixed = read<SheetBody | SolidBody>(context, references, "sheet", "solid");
    const settings = { ...options, progress: context.progress };
    return matchSheets(read<SheetBody>(context, targets, "sheet"), fixed, settings).bodies;
  },
});

const matchCurvesOperation = defineOperation({
  id: "continuity.matchCurves",
  title: "Match curves",
  doc: "Moves curves as little as it takes to make them run smoothly into each other. It finds the joins itself.",
  args: z.strictObject({
    targets: z.array(bodyRef("wire")).min(1).describe("Curves that may move"),
    references: z.array(bodyRef("wire")).default([]).describe("Curves that stay"),
    ...matchArguments(),
  }),
  run: ({ targets, references, ...options }, context) =>
    matchCurves(read<WireBody>(context, targets, "wire"), read<WireBody>(context, references, "wire"), options).bodies,
});

const bank = () => z.strictObject({ body: bodyRef("sheet").describe("Sheet"), edge: edgePick().describe("Its edge") });

function readBank(context: OperationContext, pick: { body: string; edge: EntityPick }, argument: string): Bank {
  const sheet = context.get<SheetBody>(pick.body, "sheet");
  const edges = resolveEdges(sheet, [pick.edge]);
  const uses = usesByEdge(facesOf(sheet)).get(edges[0]) ?? [];
  if (edges.length === 1 && uses.length === 1) return { face: uses[0].face, edge: edges[0] };
  const message = `A bridge starts from one edge on the border of a sheet. Pick such an edge of "${pick.body}".`;
  throw new KnotworkError("invalid-argument", message, { argument: `${argument}.edge` });
}

const bridgeOperation = defineOperation({
  id: "continuity.bridge",
  title: "Bridge surface",
  doc: "Makes a sheet between two edges that runs smoothly into the faces beside them.",
  args: z.strictObject({
    from: bank().describe("First edge"),
    to: bank().describe("Second edge"),
    level: level(),
    bulge: z.number().min(0.05).max(5).default(1).describe("How far it keeps the directions of the faces"),
    limits: limits(),
  }),
  run: ({ from, to, ...options }, context) =>
    bridgeEdges(readBank(context, from, "from"), readBank(context, to, "to"), context.featureId, options),
});

const checkOperation = defineOperation({
  id: "continuity.check",
  title: "Check joins",
  doc: "Fails, naming the worst join, unless every join among the bodies keeps the limits. It changes nothing.",
  args: z.strictObject({
    bodies: z
      .array(bodyRef("sheet", "solid", "wire"))
      .min(1)
      .describe("Bodies to check"),
    level: level(),
    limits: limits(),
    creaseAngle: creaseAngle(),
    searchDistance: searchDistance(),
  }),
  run({ bodies, ...options }, context) {
    const joins = analyzeContinuity(read<Body>(context, bodies, "sheet", "solid", "wire"), options);
    if (joins.length === 0) {
      const message = "These bodies have no joins to check. Add their neighbours, or raise searchDistance.";
      throw new KnotworkError("no-join", message, { argument: "bodies" });
    }
    const failed = joins
      .map((join) => ({ join, level: levelFor(join, options) }))
      .map((each) => ({ ...each, excess: excessOf(each.join, options.limits, each.level) }))
      .filter(({ excess }) => excess > 1)
      .sort((first, second) => second.excess - first.excess);
    if (failed.length === 0) return new Map();
    const [worst] = failed;
    const excess = describeExcess(worst.join, options.limits, worst.level);
    const message = `${failed.length} of ${joins.length} joins fall short of ${options.level}. The worst is ${nameJoin(worst.join)}: ${excess}. Match them, or widen the limits.`;
    throw new KnotworkError("limits-not-met", message, { point: worstPlace(worst.join, options.limits, worst.level) });
  },
});

export const continuityPlugin: Plugin = definePlugin({
  name: "continuity",
  operations: [matchOperation, matchCurvesOperation, bridgeOperation, checkOperation],
});
