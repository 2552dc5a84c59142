import { type ReactNode, useState } from "react";
import type { Api } from "../api/client.ts";
import { formatDate } from "../ui/text.ts";
import { ActionForm, Problem } from "./action-form.tsx";
import { ask, type Token } from "./client.ts";
import { Entry, EntryButton, lifeOf } from "./entry.tsx";
import { ExpirySelect, expiryAfter } from "./fields.tsx";
import { useListing } from "./use-listing.ts";

export function TokenSection({ api }: { api: Api }): ReactNode {
  const { items, problem, refresh } = useListing<Token>(api, "tokens");
  const [secrets] = useState(() => new Map<string, string>());
  async function create(field: (name: string) => string): Promise<void> {
    const wanted = { label: field("label"), expiresAt: expiryAfter(field("days")) };
    const { id, token } = await ask<{ id: string; token: string }>(api, "POST", "tokens", wanted);
    secrets.set(id, token);
    refresh();
  }
  return (
    <section aria-label="Tokens">
      <h2>API tokens and sessions</h2>
      <p className="muted">
        A token lets a program do all that you may.{" "}
        <a className="link" href="/api-docs">
          Try the API
        </a>
      </p>
      <ActionForm className="row-form" action="New token" onSubmit={create}>
        <input name="label" aria-label="What the token is for" placeholder="What it is for" maxLength={200} required />
        <ExpirySelect />
      </ActionForm>
      <Problem message={problem} />
      <ul className="links">
        {items?.map((token) => (
          <Entry
            key={token.id}
            title={token.current ? "This browser" : token.label || "A browser"}
            note={token.purpose === "api" ? lifeOf(token) : `Signed in ${formatDate(token.createdAt)}`}
            secret={{ label: "The new token", value: secrets.get(token.id) }}
          >
            {!token.current && (
              <EntryButton text="Revoke" danger onClick={() => refresh(ask(api, "DELETE", `tokens/${token.id}`))} />
            )}
          </Entry>
        ))}
      </ul>
    </section>
  );
}
