import type { Verdict } from "@knotwork/continuity";

/** After Okabe and Ito, so that people who are colour-blind tell them apart. */
export const VERDICT_COLORS: Readonly<Record<Verdict, string>> = {
  open: "#a3195b",
  G0: "#d55e00",
  G1: "#e6b400",
  G2: "#009e73",
};

/** Evenly spaced stops, from the low end of a map to the high. Movement is pale where there is none. */
export const RAMPS = {
  curvature: ["#3b2f8f", "#2a7fc1", "#2bb58c", "#c8dc3c", "#f08a24"],
  movement: ["#2158b0", "#86b4e0", "#f4f3ef", "#f0a377", "#b8232c"],
} as const;
