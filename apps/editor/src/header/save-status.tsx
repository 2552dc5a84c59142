import { CloudCheck, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { useSession } from "../workspace/context.ts";

export function SaveStatus(): ReactNode {
  const { connection, workspace } = useSession();
  const { online, unsaved, kept } = useStore(connection.store);
  const settled = workspace.readOnly ? "Live" : "Saved";
  const [Icon, text] = online
    ? [unsaved ? CloudUpload : CloudCheck, unsaved ? "Saving…" : settled]
    : [CloudOff, unsaved ? "Offline, with unsaved edits" : "Offline"];
  const offline = kept
    ? "This browser keeps your edits, and sends them when the part is next open and online."
    : "Keep this page open, and your edits will be saved.";
  const advice = online ? undefined : `Reconnecting. ${offline}`;
  return (
    <output className="save-status" aria-label="Save status" data-offline={!online} title={advice}>
      <Icon />
      {text}
    </output>
  );
}
