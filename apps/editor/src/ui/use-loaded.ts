import { useEffect, useState } from "react";
import { messageOf } from "./text.ts";

type Loaded<Value> = { state: "loading" } | { state: "failed"; message: string } | { state: "done"; value: Value };

/** Runs `load` whenever it is another function than before, so wrap it in `useCallback`. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({ state: "loading" });
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ state: "done", value }),
      (error) => wanted && setLoaded({ state: "failed", message: messageOf(error) }),
    );
    return () => {
      wanted = false;
    };
  }, [load]);
  return loaded;
}
