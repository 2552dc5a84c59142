// How views reach the session and subscribe to its state.
import { createContext, useContext } from "react";
import { useStore } from "zustand";
import type { KernelState } from "../kernel/client.ts";
import type { Session } from "./session.ts";
import type { WorkspaceState } from "./state.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error("This view needs a SessionContext above it.");
  return session;
}

export function useWorkspace<Value>(select: (state: WorkspaceState) => Value): Value {
  return useStore(useSession().workspace.store, select);
}

export function useKernel<Value>(select: (state: KernelState) => Value): Value {
  return useStore(useSession().workspace.kernel.store, select);
}
