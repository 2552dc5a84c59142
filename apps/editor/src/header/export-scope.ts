// What an export is of: the selection where the format can hold it, and otherwise everything in view.
import type { ExportOptions } from "@knotwork/part";
import type { FormatInfo, ItemSummary } from "../kernel/protocol.ts";
import type { Selected } from "../workspace/selection.ts";

export function scopeOf(
  { holds, settings }: Pick<FormatInfo, "holds" | "settings">,
  selection: readonly Selected[],
  items: readonly Pick<ItemSummary, "id" | "kind">[],
): ExportOptions & { readonly words?: string } {
  const face = selection.find(({ type }) => type === "face");
  if (face && settings?.properties?.face)
    return { only: [face.id], settings: { face: face.name }, words: "selected face" };
  const isSelected = (id: string): boolean => selection.some((it) => it.id === id && it.name === undefined);
  const only = items.filter(({ id, kind }) => isSelected(id) && holds.includes(kind)).map(({ id }) => id);
  return only.length > 0 ? { only, words: "selection" } : {};
}
