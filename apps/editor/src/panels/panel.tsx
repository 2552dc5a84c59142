import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";

interface Props {
  readonly title: string;
  readonly count: number;
  readonly children: ReactNode;
  /** Stays in sight while the rest scrolls. */
  readonly footer?: ReactNode;
}

export function Panel({ title, count, children, footer }: Props): ReactNode {
  const [open, setOpen] = useState(true);
  return (
    <section className="panel" aria-label={title} data-open={open}>
      <h2>
        <button type="button" className="disclosure" aria-expanded={open} onClick={() => setOpen(!open)}>
          <ChevronRight /> {title} <small>{count}</small>
        </button>
      </h2>
      {open && <div className="panel-body">{children}</div>}
      {open && footer}
    </section>
  );
}
