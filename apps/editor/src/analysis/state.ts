// Which analysis view is on. It is one person's way of looking, so none of it goes into the document.
import { DEFAULT_LIMITS } from "@knotwork/continuity/limits";
import { createStore, type StoreApi } from "zustand/vanilla";
import type { MenuEntry } from "../ui/menu.tsx";
import { type Inquiry, type Survey, VIEWS, type View } from "./views.ts";

export interface AnalysisState extends Omit<Inquiry, "view"> {
  readonly view?: View;
  /** How many stripes or lines, and how long the teeth of combs: 1 is usual. */
  readonly gain: number;
  /** The direction of stripes and lines, in degrees. */
  readonly turn: number;
  /** The position of the join that is plotted. */
  readonly chosen: number;
  readonly survey?: Survey;
  readonly failure?: string;
  /** The survey is older than the part or the settings. */
  readonly busy: boolean;
}

export type AnalysisStore = StoreApi<AnalysisState>;

export const createAnalysisStore = (): AnalysisStore =>
  createStore<AnalysisState>(() => ({
    curvature: "mean",
    limits: DEFAULT_LIMITS,
    gain: 1,
    turn: 0,
    chosen: 0,
    busy: false,
  }));

export const analysisCommands = ({ analysis }: { readonly analysis: AnalysisStore }): MenuEntry[] =>
  Object.entries(VIEWS).map(([view, label]) => ({
    label,
    keywords: "surface analysis continuity",
    run: () => analysis.setState({ view: view as View }),
  }));
