import { useCallback, useEffect, useState } from "react";
import type { Api } from "../api/client.ts";
import { messageOf } from "./text.ts";

export interface Listing<Entry> {
  /** Absent until they have loaded. */
  readonly entries?: readonly Entry[];
  /** Why the list didn't load, or the last action failed. */
  readonly problem?: string;
  /** Does something, then loads the list again. */
  act(action: () => Promise<unknown>): Promise<void>;
}

/** A list from the server. */
export function useListing<Entry>(api: Api, path: string): Listing<Entry> {
  const [state, setState] = useState<Omit<Listing<Entry>, "act">>({});
  const act = useCallback(
    async (action: () => Promise<unknown>) => {
      try {
        await action();
        setState({ entries: await api.request("GET", path) });
      } catch (error) {
        setState(({ entries }) => ({ entries, problem: messageOf(error) }));
      }
    },
    [api, path],
  );
  useEffect(() => void act(async () => {}), [act]);
  return { ...state, act };
}
