import { X } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "./icon-button.tsx";

/** A small panel that floats over the viewport. */
export function Card({ title, children, onClose }: { title: string; children: ReactNode; onClose(): void }): ReactNode {
  return (
    <section className="card" aria-label={title}>
      <header>
        <h2>{title}</h2>
        <IconButton icon={X} label={`Close ${title}`} onClick={onClose} />
      </header>
      {children}
    </section>
  );
}
