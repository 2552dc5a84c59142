// Words for the size of a body or of a selection.
import type { Measures } from "@knotwork/core";
import type { KernelState } from "../kernel/client.ts";
import { formatSize, MILLIMETRES, type Unit } from "../ui/quantities.ts";
import { formatNumber, humanize } from "../ui/text.ts";
import type { Selected } from "../workspace/selection.ts";

/** The volume of what has one, else the area, else the length. */
export function sizeOf({ volume, area, length, pieces }: Measures, unit: Unit): string {
  if (pieces === 0) return "Empty";
  if (volume > 0) return formatSize(volume, unit, 3);
  return area > 0 ? formatSize(area, unit, 2) : formatSize(length, unit);
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Phrases for the status bar. What is gone, or not yet measured, is left out. */
export function describeSelection(
  selection: readonly Selected[],
  { items, figures }: Pick<KernelState, "items" | "figures">,
  unit: Unit,
): string[] {
  const found = selection.flatMap((selected) => {
    const item = items.find(({ id }) => id === selected.id);
    const known = item && figures.get(item.revision);
    return known ? [{ ...selected, ...known, body: item.name }] : [];
  });
  const ofType = (type: Selected["type"]) => found.filter((it) => it.type === type);
  const faces = ofType("face").flatMap((it) => it.topology?.faces.filter(({ name }) => name === it.name) ?? []);
  const edges = ofType("edge").flatMap((it) => it.topology?.edges.filter(({ name }) => name === it.name) ?? []);
  const phrases: string[] = [];
  if (faces.length > 0) {
    const what = faces.length === 1 ? `${humanize(faces[0].surface)} face` : count(faces.length, "face");
    phrases.push(what, `Area ${formatSize(sum(faces.map(({ area }) => area)), unit, 2)}`);
  }
  if (edges.length > 0) {
    phrases.push(
      edges.length === 1 ? "Edge" : count(edges.length, "edge"),
      `Length ${formatSize(sum(edges.map(({ length }) => length)), unit)}`,
    );
  }
  for (const { body, measures } of ofType("item")) {
    const [least, most] = measures.bounds;
    const extents = most.map((value, axis) => formatNumber((value - least[axis]) / MILLIMETRES[unit])).join(" × ");
    phrases.push(`${body}: ${sizeOf(measures, unit)}, ${extents} ${unit}, ${count(measures.faces, "face")}`);
  }
  return phrases;
}
