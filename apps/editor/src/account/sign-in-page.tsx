import type { ReactNode } from "react";
import { Api } from "../api/client.ts";
import type { Keyring } from "../api/keyring.ts";
import { MessagePage } from "../pages/message-page.tsx";
import { ActionForm } from "./action-form.tsx";
import { ANYONE, ask, enter } from "./client.ts";
import { TextField } from "./fields.tsx";

export function SignInPage({ keyring }: { keyring: Keyring }): ReactNode {
  async function adoptToken(text: string): Promise<void> {
    const token = text.trim().replace(/^.*#token=/, "");
    if ((await new Api(token).me()).kind !== "user") throw new Error("That is a share link. Open it as an address.");
    keyring.add(token);
    location.replace("/");
  }
  return (
    <MessagePage title="Sign in to Knotwork">
      <ActionForm
        className="stacked-form"
        action="Sign in"
        onSubmit={(field) =>
          enter(keyring, ask(ANYONE, "POST", "sessions", { name: field("name"), password: field("password") }))
        }
      >
        <TextField label="Name" name="name" autoComplete="username" autoCapitalize="none" autoFocus />
        <TextField label="Password" name="password" type="password" autoComplete="current-password" />
      </ActionForm>
      <details className="no-password">
        <summary>No password?</summary>
        <p>
          An administrator can invite you, or reset it. If you run this server, open the link that it printed, or paste
          a token from <code>knotwork token owner</code>.
        </p>
        <ActionForm className="row-form" action="Use token" onSubmit={(field) => adoptToken(field("token"))}>
          <input name="token" type="password" aria-label="Token" placeholder="Token" autoComplete="off" required />
        </ActionForm>
      </details>
    </MessagePage>
  );
}
