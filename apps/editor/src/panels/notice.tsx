import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../ui/icon-button.tsx";
import { useSession, useWorkspace } from "../workspace/context.ts";

export function Notice(): ReactNode {
  const { workspace } = useSession();
  const notice = useWorkspace((state) => state.notice);
  if (!notice) return null;
  return (
    <div className="notice" role="alert">
      {notice}
      <IconButton icon={X} label="Dismiss" onClick={() => workspace.notify(undefined)} />
    </div>
  );
}
