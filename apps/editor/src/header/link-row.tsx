import { Check, Copy } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import type { Link } from "../api/client.ts";
import { formatDate } from "../ui/text.ts";

export function LinkRow({ link, url, onRevoke }: { link: Link; url: string | undefined; onRevoke(): void }): ReactNode {
  const [copied, setCopied] = useState(false);
  const address = useRef<HTMLInputElement>(null);
  const copy = (): void => {
    address.current?.select();
    // A page served over plain HTTP on a local network has no `navigator.clipboard`.
    if (!navigator.clipboard) setCopied(document.execCommand("copy"));
    else
      navigator.clipboard.writeText(url ?? "").then(
        () => setCopied(true),
        () => setCopied(false),
      );
  };
  return (
    <li>
      <div className="button-row spaced">
        <strong>{link.role === "edit" ? "Can edit" : "Can view"}</strong>
        <small className="spacer">Made {formatDate(link.createdAt)}</small>
        <button type="button" className="button danger" onClick={onRevoke}>
          Revoke
        </button>
      </div>
      {url && (
        <>
          <div className="inline-form">
            <input ref={address} readOnly aria-label={`Address of the ${link.role} link`} value={url} />
            <button type="button" className="button" onClick={copy}>
              {copied ? <Check /> : <Copy />} {copied ? "Copied" : "Copy"}
            </button>
          </div>
          <small>Copy it now: it can't be shown again after you leave this page.</small>
        </>
      )}
    </li>
  );
}
