// How two states of a part differ, in a designer's words.
import { isRecord } from "@knotwork/core";
import type { Feature, Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import { asRecord } from "../forms/values.ts";
import { formatNumber, humanize } from "../ui/text.ts";

export interface Change {
  readonly what: string;
  readonly how: string;
}

const keysOf = (a: object, b: object): string[] => Object.keys({ ...a, ...b });

export function changesBetween(earlier: Part, later: Part): Change[] {
  const names = new Map([...earlier.features, ...later.features].map(({ id, name }) => [id, name ?? id]));

  function text(value: unknown): string {
    if (typeof value === "number") return formatNumber(value);
    if (Array.isArray(value))
      return value.some((it) => typeof it === "object")
        ? `${value.length} item${value.length === 1 ? "" : "s"}`
        : value.map(text).join(", ");
    return value === undefined ? "none" : isRecord(value) ? "…" : (names.get(String(value)) ?? String(value));
  }
  function change(what: string, before: unknown, after: unknown): Change[] {
    if (equal(before, after)) return [];
    return [{ what, how: text(before) === text(after) ? "changed" : `${text(before)} → ${text(after)}` }];
  }
  function featureChanges(before: Feature, after: Feature): Change[] {
    const label = (key: string): string => `${names.get(after.id)}: ${humanize(key).toLowerCase()}`;
    const [then, now] = [before, after].map(({ args }) => asRecord(args.constraints));
    const dimensions = keysOf(then, now).flatMap((id) => {
      const [a, b] = [asRecord(then[id]), asRecord(now[id])];
      return change(label(String(b.type ?? a.type)), a.value, b.value);
    });
    // A changed dimension moves entities too, which says nothing more.
    const keys = keysOf(before.args, after.args).filter(
      (key) => dimensions.length === 0 || !["constraints", "entities"].includes(key),
    );
    return [
      ...change(label("name"), before.name, after.name),
      ...(!before.suppressed === !after.suppressed
        ? []
        : [{ what: names.get(after.id) ?? "", how: after.suppressed ? "suppressed" : "unsuppressed" }]),
      ...dimensions,
      ...keys.flatMap((key) => change(label(key), before.args[key], after.args[key])),
    ];
  }

  const [then, now] = [earlier, later].map(({ features }) => new Map(features.map((feature) => [feature.id, feature])));
  const orderOf = (these: typeof then, those: typeof then): string[] => [...these.keys()].filter((id) => those.has(id));
  return [
    ...keysOf(earlier.parameters, later.parameters).flatMap((name) =>
      change(name, earlier.parameters[name], later.parameters[name]),
    ),
    ...[...names].flatMap(([id, what]) => {
      const [before, after] = [then.get(id), now.get(id)];
      return before && after ? featureChanges(before, after) : [{ what, how: after ? "added" : "removed" }];
    }),
    ...(equal(orderOf(then, now), orderOf(now, then)) ? [] : [{ what: "Features", how: "reordered" }]),
  ];
}
