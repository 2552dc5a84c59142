// The command `match`.
import { extname } from "node:path";
import {
  analyzeContinuity,
  attemptMatch,
  formatError,
  type JoinErrors,
  type JoinReport,
  type Level,
  type MatchedJoin,
  MEASURES,
} from "@knotwork/continuity";
import { createRegistry, KnotworkError } from "@knotwork/core";
import { builtInPlugins } from "@knotwork/kernel";
import { Builder, type BuiltItem, exportBuild, formatFor } from "@knotwork/part";
import type { SheetBody, SolidBody } from "@knotwork/topology";
import { loaderBeside, openPart, write } from "./files.ts";
import { Status } from "./status.ts";
import { complain, counted, say } from "./terminal.ts";

export interface MatchFlags extends Partial<JoinErrors> {
  readonly out?: string;
  readonly level: Level;
  readonly reference?: readonly string[];
  readonly maxDeviation: number;
  readonly creaseAngle?: number;
  readonly searchDistance?: number;
}

/** Matches all the joins of a file's sheets, prints them, and returns the exit status. */
export async function matchFile(file: string, flags: MatchFlags): Promise<number> {
  const registry = createRegistry(builtInPlugins);
  const output =
    flags.out === undefined ? undefined : { path: flags.out, format: formatFor(registry, extname(flags.out)) };
  const part = (await openPart(file, registry)).part;
  const build = await new Builder(registry, { loader: loaderBeside(file) }).buildAsync(part);
  for (const { feature, message } of build.errors) complain(`error: ${feature}: ${message}`);
  if (build.errors.length > 0) return Status.failed;

  const shown = labelled(build.bodies.filter(({ hidden }) => !hidden));
  if (![...shown.values()].some(({ item }) => item.kind === "sheet")) {
    complain(
      `error: ${file} has no sheets, and only sheets move. To match faces of a solid, copy them with trim.copyFaces.`,
    );
    return Status.failed;
  }
  const searchDistance = flags.searchDistance ?? Math.max(1, flags.maxDeviation);
  const { targets, references, alone } = chooseSides(shown, flags.reference ?? [], searchDistance);
  if (targets.size === 0) {
    complain(`error: ${file} has no sheet that may move and that meets another face within ${searchDistance} mm.`);
    return Status.failed;
  }
  const { bodies, joins, deviation, refusal } = attemptMatch(targets, references, {
    ...flags,
    searchDistance,
    limits: flags,
  });
  printJoins(joins, flags.level);
  for (const label of alone)
    complain(`warning: "${label}" meets no other face within ${searchDistance} mm, and stays as it is.`);
  if (refusal) {
    const point = refusal.place?.point?.map((value) => Number(value.toFixed(3)));
    complain(`error: ${refusal.message}${point ? ` The place is [${point.join(", ")}].` : ""}`);
    return Status.failed;
  }
  say(`${counted(joins.length, "join")} within the limits. No point moved more than ${formatError("gap", deviation)}.`);
  if (output) {
    const moved = new Map([...bodies].map(([label, sheet]) => [shown.get(label), sheet]));
    const matched = build.bodies.map((body) => ({ ...body, item: moved.get(body) ?? body.item }));
    await write(output.path, exportBuild({ ...build, bodies: matched }, output.format, part.name).bytes);
  }
  return Status.ok;
}

/** Each body under its name, or under its id where the name doesn't tell it apart. */
function labelled(bodies: readonly BuiltItem[]): Map<string, BuiltItem> {
  const uses = new Map<string | undefined, number>();
  for (const key of bodies.flatMap(({ id, name }) => [id, name])) uses.set(key, (uses.get(key) ?? 0) + 1);
  return new Map(bodies.map((body) => [body.name && uses.get(body.name) === 1 ? body.name : body.id, body]));
}

/** Solids and the sheets named stay. Other sheets move if they have a join, and are otherwise `alone`. */
function chooseSides(
  bodies: ReadonlyMap<string, BuiltItem>,
  held: readonly string[],
  searchDistance: number,
): { targets: Map<string, SheetBody>; references: Map<string, SheetBody | SolidBody>; alone: string[] } {
  const all = [...bodies.values()];
  const unknown = held.find((key) => !all.some(({ id, name }) => key === id || key === name));
  if (unknown !== undefined) {
    const known = all.map(({ id, name }) => (name && name !== id ? `${id} (${name})` : id)).join(", ");
    throw new KnotworkError("missing-input", `No body is called "${unknown}". The bodies are: ${known}.`);
  }
  const faced = [...bodies].filter(([, { item }]) => item.kind === "sheet" || item.kind === "solid");
  const sheets = faced.filter(
    ([, { id, name, item }]) => item.kind === "sheet" && !held.some((key) => key === id || key === name),
  );
  const itemsOf = <Kind>(some: typeof faced): Map<string, Kind> =>
    new Map(some.map(([label, { item }]) => [label, item as Kind]));
  const joined = new Set(analyzeContinuity(itemsOf(faced), { searchDistance }).flatMap((join) => join.bodies));
  const targets = itemsOf<SheetBody>(sheets.filter(([label]) => joined.has(label)));
  const alone = sheets.map(([label]) => label).filter((label) => !joined.has(label));
  return { targets, references: itemsOf(faced.filter(([label]) => !targets.has(label))), alone };
}

/** Smaller errors are rounding, and are printed as 0. */
const NOISE = 1e-12;

function printJoins(joins: readonly MatchedJoin[], wanted: Level): void {
  const cells = (report: JoinReport): string[] => [
    ...MEASURES.map((key) => formatError(key, report[key] < NOISE ? 0 : report[key])),
    report.verdict,
  ];
  const rows = [
    ["", "before", "", "", "", "after", "", "", ""],
    ["join", ...MEASURES, "level", ...MEASURES, "level"],
    ...joins.map(({ before, after, level }) => [
      before.between.join(" – ") + (level === wanted ? "" : " (crease)"),
      ...cells(before),
      ...cells(after),
    ]),
  ];
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  for (const row of rows)
    say(
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join("  ")
        .trimEnd(),
    );
}
