// Kinds that do their own sections and cuts, such as triangular surfaces.
import type { Item, KindTrimming, OperationContext } from "@knotwork/core";

export function ownTrimming(id: string, context: OperationContext): KindTrimming | undefined {
  const kind = context.kindOf(context.get(id));
  return kind.category === "body" ? kind.trimming : undefined;
}

/** The other operand, as such a kind takes it. */
export const partnerOf = (id: string, own: KindTrimming, context: OperationContext): Item =>
  ownTrimming(id, context) === own ? context.get(id) : context.get(id, "solid", "sheet");
