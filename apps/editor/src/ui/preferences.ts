// What each person sets for themselves. It stays in their browser, and never changes a part.
import { useStore } from "zustand";
import { persist } from "zustand/middleware";
import { createStore } from "zustand/vanilla";
import type { Unit } from "./quantities.ts";

export interface Preferences {
  readonly theme: "system" | "light" | "dark";
  readonly unit: Unit;
  readonly perspective: boolean;
}

export const preferences = createStore<Preferences>()(
  persist((): Preferences => ({ theme: "system", unit: "mm", perspective: false }), { name: "knotwork.preferences" }),
);

export const useUnit = (): Unit => useStore(preferences, ({ unit }) => unit);

export function applyTheme(): void {
  const apply = ({ theme }: Preferences): void => {
    document.documentElement.style.colorScheme = theme === "system" ? "light dark" : theme;
  };
  apply(preferences.getState());
  preferences.subscribe(apply);
}
