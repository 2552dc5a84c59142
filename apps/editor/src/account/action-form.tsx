import { type ReactNode, type SubmitEvent, useState } from "react";
import { messageOf } from "../ui/text.ts";

interface Props {
  readonly className: string;
  /** The button's text. */
  readonly action: string;
  readonly children: ReactNode;
  onSubmit(field: (name: string) => string): Promise<unknown>;
}

/** A form that waits for the server. It is cleared on success, and keeps what was typed on failure. */
export function ActionForm({ className, action, children, onSubmit }: Props): ReactNode {
  const [waiting, setWaiting] = useState(false);
  const [problem, setProblem] = useState<string>();
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = event.currentTarget;
    const values = new FormData(form);
    setWaiting(true);
    setProblem(undefined);
    void onSubmit((name) => String(values.get(name) ?? ""))
      .then(
        () => form.reset(),
        (error) => setProblem(messageOf(error)),
      )
      .finally(() => setWaiting(false));
  }
  return (
    <form className={className} method="post" onSubmit={submit}>
      {children}
      <button type="submit" className="button primary" disabled={waiting}>
        {action}
      </button>
      <Problem message={problem} />
    </form>
  );
}

export function Problem({ message }: { message: string | undefined }): ReactNode {
  return (
    message && (
      <p className="problem" role="alert">
        {message}
      </p>
    )
  );
}
