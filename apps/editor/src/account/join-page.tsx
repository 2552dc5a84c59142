import { type ReactNode, useCallback } from "react";
import type { Keyring } from "../api/keyring.ts";
import { MessagePage } from "../pages/message-page.tsx";
import { useLoaded } from "../ui/use-loaded.ts";
import { ActionForm } from "./action-form.tsx";
import { ANYONE, ask, enter } from "./client.ts";
import { NewPasswordField, TextField } from "./fields.tsx";

/** Where an invitation's link leads. */
export function JoinPage({ keyring }: { keyring: Keyring }): ReactNode {
  const token = new URLSearchParams(location.hash.slice(1)).get("invitation") ?? "";
  const invitation = useLoaded(
    useCallback(() => ask<{ name: string; reset: boolean }>(ANYONE, "POST", "invitations/lookup", { token }), [token]),
  );
  if (invitation.state === "loading") return null;
  if (invitation.state === "failed") {
    return (
      <MessagePage title="This invitation doesn't work">
        <p>{invitation.message}</p>
        <a className="button" href="/">
          Go to the home page
        </a>
      </MessagePage>
    );
  }
  const { name, reset } = invitation.value;
  return (
    <MessagePage title={reset ? "Choose a new password" : "Welcome to Knotwork"}>
      <ActionForm
        className="stacked-form"
        action={reset ? "Set password" : "Create account"}
        onSubmit={(field) =>
          enter(keyring, ask(ANYONE, "POST", "invitations/accept", { token, password: field("password") }))
        }
      >
        <TextField label="Name" autoComplete="username" value={name} readOnly />
        <NewPasswordField />
      </ActionForm>
    </MessagePage>
  );
}
