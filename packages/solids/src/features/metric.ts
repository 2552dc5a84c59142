// ISO metric screws, and the holes for them.

export interface MetricSize {
  readonly diameter: number;
  /** Coarse (ISO 261). */
  readonly pitch: number;
  /** The drill for tapping (ISO 2306), and the three clearance holes (ISO 273). */
  readonly holes: Readonly<Record<Fit, number>>;
  /** For a socket head cap screw (ISO 4762), after DIN 974-1; deep enough to sink the head a little. */
  readonly counterbore: { readonly diameter: number; readonly depth: number };
  /** The sharp rim of a 90° countersunk socket head (ISO 10642), which has no M24. */
  readonly countersink: number | undefined;
}

export const FITS = ["tap", "close", "normal", "loose"] as const;
export type Fit = (typeof FITS)[number];

/** Diameter, pitch, tap drill, close, normal and loose holes, counterbore and its depth, countersink. */
const ROWS = [
  [2, 0.4, 1.6, 2.2, 2.4, 2.6, 4.4, 2.1, 4.5],
  [2.5, 0.45, 2.05, 2.7, 2.9, 3.1, 5.5, 3, 5.6],
  [3, 0.5, 2.5, 3.2, 3.4, 3.6, 6.5, 3.4, 6.72],
  [4, 0.7, 3.3, 4.3, 4.5, 4.8, 8, 4.4, 8.96],
  [5, 0.8, 4.2, 5.3, 5.5, 5.8, 10, 5.4, 11.2],
  [6, 1, 5, 6.4, 6.6, 7, 11, 6.4, 13.44],
  [8, 1.25, 6.8, 8.4, 9, 10, 15, 8.6, 17.92],
  [10, 1.5, 8.5, 10.5, 11, 12, 18, 10.6, 22.4],
  [12, 1.75, 10.2, 13, 13.5, 14.5, 20, 12.6, 26.88],
  [14, 2, 12, 15, 15.5, 16.5, 24, 14.6, 30.8],
  [16, 2, 14, 17, 17.5, 18.5, 26, 16.6, 33.6],
  [20, 2.5, 17.5, 21, 22, 24, 33, 20.6, 40.32],
  [24, 3, 21, 25, 26, 28, 40, 24.8],
];

/** By name, from `M2` to `M24`. */
export const METRIC_SIZES: ReadonlyMap<string, MetricSize> = /* @__PURE__ */ new Map(
  ROWS.map(([diameter, pitch, tap, close, normal, loose, recess, depth, countersink]) => [
    `M${diameter}`,
    { diameter, pitch, holes: { tap, close, normal, loose }, counterbore: { diameter: recess, depth }, countersink },
  ]),
);
