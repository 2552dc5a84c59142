import { KnotworkError } from "@knotwork/core/errors";
import type { Edge, SolidBody } from "@knotwork/topology";
import { blendEdges } from "./blend.ts";
import type { Chain } from "./chains.ts";
import { requireSize } from "./misfit.ts";
import { refuseEdge } from "./refusals.ts";
import type { BlendOptions } from "./request.ts";
import { filletShape } from "./ribbons/fillet-shape.ts";
import type { RadiusStation } from "./ribbons/radius-law.ts";
import type { Profile } from "./ribbons/shape.ts";

export interface FilletOptions extends BlendOptions {
  /** Edges that take another radius. */
  readonly radii?: ReadonlyMap<Edge, number>;
  /** The radius at shares of each chain's length, from 0 to 1. At its start it is `radius`, unless a station says otherwise. */
  readonly stations?: readonly RadiusStation[];
  /** Measures the stations from the other end. */
  readonly reverse?: boolean;
  /** All sections touch the faces where the ball does. "circular" if absent. */
  readonly section?: "circular" | "conic" | "curvature-continuous";
  /** How full a section is that isn't circular: from 0, its chord, towards 1, the sharp edge. 0.5 if absent. */
  readonly rho?: number;
  /** Stops the fillets this many mm short of each corner of three or more, and fills that with a smooth patch. */
  readonly setback?: number;
}

/** Beyond this, a quintic's legs would pass its apex. */
const FULLEST_QUINTIC = 0.75;

/**
 * Rounds the edges, and those that continue them smoothly, with a rolling ball. The result passes the full checker.
 * Throws `radius-too-large` with the largest radius that works, or `cannot-blend` if none does.
 */
export function filletEdges(
  body: SolidBody,
  edges: readonly Edge[],
  radius: number,
  options: FilletOptions = {},
): SolidBody {
  const { radii = new Map<Edge, number>(), section = "circular", rho = 0.5, setback = 0, reverse = false } = options;
  const stations = (options.stations ?? []).toSorted((a, b) => a.at - b.at);
  for (const size of [radius, ...radii.values(), ...stations.map((station) => station.radius)])
    requireSize(size, "radius");
  if (setback !== 0) requireSize(setback, "setback");
  if (stations.some(({ at }, i) => !(at >= 0 && at <= 1) || at === stations[i - 1]?.at))
    throw invalid("stations", "Each station needs a place of its own, from 0 to 1.");
  const fullest = section === "curvature-continuous" ? FULLEST_QUINTIC : 0.95;
  if (!(rho >= 0.05 && rho <= fullest))
    throw invalid("rho", `For a ${section} section, rho must lie from 0.05 to ${fullest}.`);
  const profile: Profile = section === "circular" ? { kind: section } : { kind: section, rho };
  const law = stations[0]?.at === 0 ? stations : [{ at: 0, radius }, ...stations];
  const lawAlong = (chain: Chain): RadiusStation[] => {
    if (chain.closed && law[law.length - 1].at === 1 && law[law.length - 1].radius !== law[0].radius)
      throw invalid("stations", "Round a closed chain, the radius must end as it starts. Put the other radius at 0.5.");
    return reverse ? law.map((station) => ({ ...station, at: 1 - station.at })).reverse() : law;
  };
  const plain = new Set(edges);
  // An edge that is picked both ways overrides `radius` for its whole chain, as it must when all edges are picked.
  const isContested = ({ links }: Chain, picked: Edge, own: number): boolean =>
    links.some(
      ({ border: { edge } }) =>
        !!edge && (radii.get(edge) ?? (plain.has(edge) && !plain.has(picked) ? radius : own)) !== own,
    );
  return blendEdges(body, {
    ...options,
    edges: [...radii.keys(), ...edges],
    measure: "radius",
    setback,
    hasOtherSizes: setback > 0 || new Set([...radii.values(), ...law.map((station) => station.radius)]).size > 1,
    sizeOf: (edge) => radii.get(edge) ?? Math.max(...law.map((station) => station.radius)),
    shapeOf(chain, picked, scale) {
      const own = radii.get(picked);
      if (own && isContested(chain, picked, own))
        throw refuseEdge(
          body,
          picked,
          "invalid-argument",
          "it runs smoothly into an edge that has another radius. Give both one radius, or vary it with stations.",
        );
      const wanted = own ? [{ at: 0, radius: own }] : lawAlong(chain);
      return filletShape(
        chain,
        wanted.map((station) => ({ ...station, radius: scale * station.radius })),
        profile,
      );
    },
  });
}

const invalid = (argument: string, message: string): KnotworkError =>
  new KnotworkError("invalid-argument", message, { argument });
