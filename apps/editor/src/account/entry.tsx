import type { ReactNode } from "react";
import { formatDate } from "../ui/text.ts";
import { SecretField } from "./fields.tsx";

interface Props {
  readonly title: string;
  readonly note?: string;
  readonly secret?: { readonly label: string; readonly value: string | undefined };
  /** Its buttons. */
  readonly children?: ReactNode;
}

/** A row in a list of links, tokens, invitations or people. */
export function Entry({ title, note, secret, children }: Props): ReactNode {
  return (
    <li aria-label={title}>
      <div className="button-row spaced">
        <strong>{title}</strong>
        <small className="spacer">{note}</small>
        {children}
      </div>
      {secret?.value && <SecretField label={secret.label} value={secret.value} />}
    </li>
  );
}

export function EntryButton({ text, danger, onClick }: { text: string; danger?: boolean; onClick(): void }): ReactNode {
  return (
    <button type="button" className={danger ? "button danger" : "button quiet"} onClick={onClick}>
      {text}
    </button>
  );
}

export function lifeOf({ createdAt, expiresAt }: { createdAt: string | number; expiresAt: string | null }): string {
  return expiresAt ? `Expires ${formatDate(expiresAt)}` : `Made ${formatDate(createdAt)}`;
}
