// The command `diff`.
import { isDeepStrictEqual } from "node:util";
import { KnotworkError } from "@knotwork/core";
import { type Feature, type Part, parsePart } from "@knotwork/part";
import { read } from "./files.ts";
import { Status } from "./status.ts";
import { causeOf, say } from "./terminal.ts";

/** A longer list is compared entry by entry. */
const LONGEST_SHOWN = 4;

/** Prints a line for each difference, and like the system's `diff` returns 1 if there are any. */
export async function diffFiles(earlierFile: string, laterFile: string): Promise<number> {
  const [earlier, later] = [await open(earlierFile), await open(laterFile)];
  const lines = [
    ...differences("name", earlier.name, later.name),
    ...differences("parameters", earlier.parameters, later.parameters),
    ...featureDifferences(earlier.features, later.features),
  ];
  for (const line of lines) say(line);
  return lines.length === 0 ? Status.ok : Status.failed;
}

async function open(file: string): Promise<Part> {
  const bytes = await read(file);
  try {
    return parsePart(bytes);
  } catch (error) {
    throw new KnotworkError("invalid-part", `${file}: ${causeOf(error)}`);
  }
}

function* featureDifferences(earlier: readonly Feature[], later: readonly Feature[]): Generator<string> {
  const [then, now] = [earlier, later].map((features) => new Map(features.map((it) => [it.id, it])));
  const labelOf = ({ id, name }: Feature): string => (name ? `${id} (${name})` : id);
  for (const feature of earlier) if (!now.has(feature.id)) yield `- ${labelOf(feature)}: ${feature.op}`;
  for (const feature of later) {
    const before = then.get(feature.id);
    if (before) yield* differences(labelOf(feature), before, feature);
    else yield `+ ${labelOf(feature)}: ${feature.op} ${JSON.stringify(feature.args)}`;
  }
  const [oldOrder, newOrder] = [earlier, later].map((features) =>
    features.map(({ id }) => id).filter((id) => then.has(id) && now.has(id)),
  );
  const isMoved = oldOrder.map((id, index) => id !== newOrder[index]);
  const stretch = (order: string[]): string =>
    order.slice(isMoved.indexOf(true), isMoved.lastIndexOf(true) + 1).join(", ");
  if (isMoved.includes(true)) yield `~ order: ${stretch(oldOrder)} → ${stretch(newOrder)}`;
}

const entriesOf = (value: unknown): Map<string, unknown> | undefined =>
  typeof value === "object" && value !== null && !(Array.isArray(value) && value.length <= LONGEST_SHOWN)
    ? new Map(Object.entries(value))
    : undefined;

function* differences(path: string, before: unknown, after: unknown): Generator<string> {
  if (isDeepStrictEqual(before, after)) return;
  const [then, now] = [entriesOf(before), entriesOf(after)];
  if (then && now) {
    for (const key of new Set([...then.keys(), ...now.keys()]))
      yield* differences(`${path}.${key}`, then.get(key), now.get(key));
  } else if (before === undefined) yield `+ ${path}: ${JSON.stringify(after)}`;
  else if (after === undefined) yield `- ${path}: ${JSON.stringify(before)}`;
  else yield `~ ${path}: ${JSON.stringify(before)} → ${JSON.stringify(after)}`;
}
