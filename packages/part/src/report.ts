// The build report: a part's errors and the measures of its bodies, as plain data.
import type { BodyKind, Measures, TopologyListing } from "@knotwork/core";
import { type Build, type FeatureError, featureError } from "./builder.ts";
import { asFailure } from "./run.ts";
import { quote } from "./wording.ts";

export interface BodyReport extends Measures {
  id: string;
  kind: string;
  topology?: TopologyListing;
  geometry?: readonly unknown[];
}

export interface Report {
  ok: boolean;
  buildMs: number;
  errors: FeatureError[];
  bodies: BodyReport[];
}

/** A body that can't be measured becomes an error, and the others are still reported. */
export function reportOf(build: Build, options: { topology?: boolean; geometry?: boolean } = {}): Report {
  const errors = [...build.errors];
  const bodies: BodyReport[] = [];
  for (const { id, item, kind: anyKind } of build.bodies) {
    const kind = anyKind as BodyKind;
    try {
      const body: BodyReport = { id, kind: item.kind, ...kind.measure(item) };
      if (options.topology && kind.topology) body.topology = kind.topology(item);
      if (options.geometry && kind.geometry) body.geometry = kind.geometry(item);
      bodies.push(body);
    } catch (error) {
      errors.push(featureError(id, asFailure(error, `Measuring ${quote(id)}`)));
    }
  }
  return { ok: errors.length === 0, buildMs: build.buildMs, errors, bodies };
}
