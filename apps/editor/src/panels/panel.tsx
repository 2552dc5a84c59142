import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";

export function Panel({ title, count, children }: { title: string; count: number; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(true);
  return (
    <section className="panel" aria-label={title} data-open={open}>
      <h2>
        <button type="button" className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight /> {title} <small>{count}</small>
        </button>
      </h2>
      {open && <div className="panel-body">{children}</div>}
    </section>
  );
}
