import { CloudCheck, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { useSession } from "../workspace/context.ts";

export function SaveStatus(): ReactNode {
  const { connection, workspace } = useSession();
  const { online, unsaved } = useStore(connection.store);
  const settled = workspace.readOnly ? "Live" : "Saved";
  const [Icon, text] = online
    ? [unsaved ? CloudUpload : CloudCheck, unsaved ? "Saving…" : settled]
    : [CloudOff, unsaved ? "Offline, with unsaved edits" : "Offline"];
  const advice = online ? undefined : "Reconnecting. Keep this page open, and your edits will be saved.";
  return (
    <output className="save-status" aria-label="Save status" data-offline={!online} title={advice}>
      <Icon />
      {text}
    </output>
  );
}
