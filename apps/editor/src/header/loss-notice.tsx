import { TriangleAlert, X } from "lucide-react";
import type { ReactNode } from "react";
import { useStore } from "zustand";
import { IconButton } from "../ui/icon-button.tsx";
import { useSession } from "../workspace/context.ts";
import "./loss-notice.css";

/** Apart from the workspace's passing notice, which the next stroke or form would clear before it was read. */
export function LossNotice(): ReactNode {
  const { losses } = useSession();
  const listed = useStore(losses.store, (state) => state.losses);
  if (listed.length === 0) return null;
  return (
    <div className="card loss-notice" role="alert" aria-label="Overridden work">
      <header>
        <TriangleAlert />
        <h2>A colleague's change affects your work</h2>
        <IconButton icon={X} label="Dismiss this notice" onClick={() => losses.dismiss()} />
      </header>
      <ul>
        {listed.map(({ subject, text }, index) => (
          <li key={index}>
            <strong>{subject}</strong> {text}
          </li>
        ))}
      </ul>
    </div>
  );
}
