import { useCallback, useEffect, useState } from "react";
import type { Api } from "../api/client.ts";
import { messageOf } from "../ui/text.ts";

interface Listing<Item> {
  readonly items: readonly Item[] | undefined;
  readonly problem: string | undefined;
  /** Lists again once a change has been made, or shows why it wasn't. */
  refresh(change?: Promise<unknown>): void;
}

/** A list that the server keeps at a path. */
export function useListing<Item>(api: Api, path: string): Listing<Item> {
  const [items, setItems] = useState<readonly Item[]>();
  const [problem, setProblem] = useState<string>();
  const refresh = useCallback(
    (change: Promise<unknown> = Promise.resolve()): void => {
      setProblem(undefined);
      change.then(() => api.request<Item[]>("GET", path)).then(setItems, (error) => setProblem(messageOf(error)));
    },
    [api, path],
  );
  useEffect(() => refresh(), [refresh]);
  return { items, problem, refresh };
}
