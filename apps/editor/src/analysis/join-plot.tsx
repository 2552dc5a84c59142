import type { JoinReport } from "@knotwork/continuity";
import { formatError, type Measure } from "@knotwork/continuity/limits";
import type { ReactNode } from "react";
import type { JoinHistory } from "./views.ts";

const [WIDTH, HEIGHT] = [260, 44];
/** The scale is logarithmic, from a hundredth of the limit to a thousand times it. */
const [LOWEST, HIGHEST] = [-2, 3];

export const MEASURE_TITLES: Readonly<Record<Measure, string>> = { gap: "Gap", angle: "Angle", curvature: "Curvature" };

function heightOf(multiple: number): number {
  const exponent = Math.min(HIGHEST, Math.max(LOWEST, Math.log10(multiple)));
  return 2 + ((HEIGHT - 4) * (HIGHEST - exponent)) / (HIGHEST - LOWEST);
}

/** A join of curves has one sample, which is drawn as a level line. */
function pointsOf({ samples }: JoinReport, measure: Measure, limit: number): string {
  const length = samples[samples.length - 1].along;
  return samples
    .flatMap((sample) => {
      const places = length > 0 ? [(WIDTH * sample.along) / length] : [0, WIDTH];
      return places.map((x) => `${x.toFixed(1)},${heightOf(sample[measure] / limit).toFixed(1)}`);
    })
    .join(" ");
}

interface Props {
  readonly join: JoinHistory;
  readonly measure: Measure;
  readonly limit: number;
}

/** One error along a join, before and after matching. */
export function JoinPlot({ join: { now, before }, measure, limit }: Props): ReactNode {
  const show = (report: JoinReport): string =>
    report[measure] < limit / 1000 ? formatError(measure, 0) : formatError(measure, report[measure]);
  return (
    <figure className="join-plot">
      <figcaption>
        {MEASURE_TITLES[measure]}
        <span>
          {before && <span className="before">{show(before)} → </span>}
          <strong data-over={now[measure] > limit}>{show(now)}</strong>
        </span>
      </figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={`${MEASURE_TITLES[measure]} along the join`}>
        <rect className="allowed" y={heightOf(1)} width={WIDTH} height={HEIGHT - heightOf(1)} />
        {before && <polyline className="before" points={pointsOf(before, measure, limit)} />}
        <polyline className="now" points={pointsOf(now, measure, limit)} />
      </svg>
    </figure>
  );
}
