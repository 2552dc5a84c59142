import { Check, Copy } from "lucide-react";
import { type ComponentProps, type ReactNode, useRef, useState } from "react";
import { MIN_PASSWORD_LENGTH } from "./client.ts";

export function TextField({ label, ...input }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label>
      {label}
      <input required {...input} />
    </label>
  );
}

export function NewPasswordField(): ReactNode {
  const placeholder = `At least ${MIN_PASSWORD_LENGTH} characters`;
  const input = { name: "password", type: "password", autoComplete: "new-password", minLength: MIN_PASSWORD_LENGTH };
  return <TextField label="New password" placeholder={placeholder} {...input} />;
}

const DAY_MS = 24 * 3600_000;
const LIFETIMES_IN_DAYS = [1, 7, 30, 365];

/** Its value goes to `expiryAfter`. */
export function ExpirySelect(select: ComponentProps<"select">): ReactNode {
  return (
    <select name="days" aria-label="Expiry" {...select}>
      <option value="">Never expires</option>
      {LIFETIMES_IN_DAYS.map((days) => (
        <option key={days} value={days}>
          Expires in {days} {days === 1 ? "day" : "days"}
        </option>
      ))}
    </select>
  );
}

export const expiryAfter = (days: string): string | undefined =>
  days ? new Date(Date.now() + Number(days) * DAY_MS).toISOString() : undefined;

/** A token, or an address that holds one. The server keeps only its hash. */
export function SecretField({ label, value }: { label: string; value: string }): ReactNode {
  const [copied, setCopied] = useState(false);
  const input = useRef<HTMLInputElement>(null);
  const copy = (): void => {
    input.current?.select();
    // A page served over plain HTTP on a local network has no `navigator.clipboard`.
    if (!navigator.clipboard) setCopied(document.execCommand("copy"));
    else
      navigator.clipboard.writeText(value).then(
        () => setCopied(true),
        () => setCopied(false),
      );
  };
  return (
    <>
      <div className="inline-form">
        <input ref={input} readOnly aria-label={label} value={value} />
        <button type="button" className="button" onClick={copy}>
          {copied ? <Check /> : <Copy />} {copied ? "Copied" : "Copy"}
        </button>
      </div>
      <small>Copy it now: it can't be shown again after you leave this page.</small>
    </>
  );
}
