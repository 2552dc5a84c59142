// The bodies and datums of a part as they stand between two features.
import type { AppliedTools, Item, Kind } from "@knotwork/core";
import type { Feature } from "./part.ts";
import { didYouMean, quote } from "./wording.ts";

export interface BuiltItem {
  id: string;
  name: string;
  color?: string;
  hidden: boolean;
  /** Keeps its identity from build to build while nothing that it depends on changes. */
  item: Item;
  kind: Kind;
}

export type Output = Pick<BuiltItem, "item" | "kind" | "color"> & { readonly name?: string };

/** What a feature that succeeded does to the workspace. */
export interface Changes {
  readonly outputs: ReadonlyMap<string, Output>;
  readonly consumed: ReadonlySet<string>;
  readonly applied: readonly AppliedTools[];
}

export class Workspace {
  readonly items = new Map<string, BuiltItem>();
  /** Why a feature's id names no item. */
  readonly #absences = new Map<string, string>();
  /** What each feature that succeeded recorded, or why it has nothing to repeat. */
  readonly #applied = new Map<string, readonly AppliedTools[] | string>();
  readonly #featureIds: ReadonlySet<string>;

  constructor(features: readonly Feature[]) {
    this.#featureIds = new Set(features.map((feature) => feature.id));
  }

  explainAbsence(id: string): string {
    const known = this.#absences.get(id);
    if (known) return known;
    if (this.#featureIds.has(id)) return `${quote(id)} isn't made yet. Move this feature below it.`;
    return `There is no ${quote(id)} in this part.${didYouMean(id, this.#featureIds)}`;
  }

  /** The tools that a feature applied, or why there are none. */
  toolsOf(featureId: string): readonly AppliedTools[] | string {
    return this.#applied.get(featureId) ?? this.explainAbsence(featureId);
  }

  skip(feature: Feature, reason: "failed" | "is suppressed"): void {
    this.#absences.set(feature.id, `It needs ${label(feature)}, which ${reason}.`);
  }

  apply(feature: Feature, { outputs, consumed, applied }: Changes): void {
    const unrepeatable = `${label(feature)} records no tool that it adds or cuts, so it can't be repeated. Repeat the body instead.`;
    this.#applied.set(feature.id, applied.length > 0 ? applied : unrepeatable);
    for (const id of consumed) {
      if (outputs.has(id)) continue;
      const used = this.items.get(id);
      if (!used) continue;
      this.items.delete(id);
      this.#absences.set(id, `${label(used)} was used up by ${label(feature)}. Have that feature keep its tools.`);
    }
    for (const [id, output] of outputs) {
      const { item, kind } = output;
      const before = this.items.get(id);
      const name = before?.name ?? ((id === feature.id && feature.name) || output.name || id);
      const color = feature.color ?? before?.color ?? output.color;
      const hidden = before?.hidden ?? feature.hidden ?? false;
      this.items.set(id, { id, name, ...(color === undefined ? {} : { color }), hidden, item, kind });
    }
    if (!outputs.has(feature.id)) {
      const [first] = outputs.keys();
      const advice = first === undefined ? "" : ` Name ${quote(first)}, which holds its result.`;
      this.#absences.set(feature.id, `${label(feature)} makes no body of that id.${advice}`);
    }
  }
}

const label = ({ id, name }: { id: string; name?: string }): string => quote(name || id);
