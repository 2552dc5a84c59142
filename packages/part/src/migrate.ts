import { KnotworkError, type Operation } from "@knotwork/core";
import type { Feature } from "./part.ts";

/** The feature as the operation's present version would have it. Throws `operation-version` if there is no way there. */
export function migrateFeature(feature: Feature, { id, version: present = 1, migrations }: Operation): Feature {
  const { version = 1 } = feature;
  if (version === present) return feature;
  const refusal = (advice: string): KnotworkError =>
    new KnotworkError(
      "operation-version",
      `The feature is written for version ${version} of ${id}, but this is ${present}. ${advice}.`,
    );
  if (version > present) throw refusal("Update the plugin");
  // A migration may change what it is given.
  let args = structuredClone(feature.args);
  for (let from = version; from < present; from++) {
    const migrate = migrations?.[from];
    if (!migrate) throw refusal("Check the arguments, then raise the feature's version");
    args = migrate(args);
  }
  return { ...feature, args, version: present };
}
