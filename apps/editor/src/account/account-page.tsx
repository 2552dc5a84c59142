import { type ReactNode, useCallback, useState } from "react";
import { findAccount } from "../api/access.ts";
import type { Api } from "../api/client.ts";
import type { Keyring } from "../api/keyring.ts";
import { FailurePage } from "../pages/message-page.tsx";
import logo from "../ui/logo.svg";
import { useLoaded } from "../ui/use-loaded.ts";
import { AccountCorner } from "./account-corner.tsx";
import { ActionForm } from "./action-form.tsx";
import { ask, type Profile } from "./client.ts";
import { NewPasswordField, TextField } from "./fields.tsx";
import { SignInPage } from "./sign-in-page.tsx";
import { TokenSection } from "./token-section.tsx";
import { UserSection } from "./user-section.tsx";

export function AccountPage({ keyring }: { keyring: Keyring }): ReactNode {
  const [passwordChanges, setPasswordChanges] = useState(0);
  const account = useLoaded(
    useCallback(async () => {
      const api = (await findAccount(keyring))?.api;
      return api && { api, profile: await ask<Profile>(api, "GET", "me") };
    }, [keyring]),
  );
  if (account.state === "loading") return null;
  if (account.state === "failed") return <FailurePage title="Your account didn't load" message={account.message} />;
  if (!account.value) return <SignInPage keyring={keyring} />;
  const { api, profile } = account.value;
  return (
    <div className="home">
      <header className="header">
        <a className="button-row spaced" href="/" title="Your parts">
          <img src={logo} alt="" width={28} height={28} />
          <strong className="brand">Knotwork</strong>
        </a>
        <span className="spacer" />
        <AccountCorner keyring={keyring} name={profile.name} />
      </header>
      <main className="account">
        <h1>Your account</h1>
        <PasswordSection
          api={api}
          profile={profile}
          isChanged={passwordChanges > 0}
          onChange={() => setPasswordChanges(passwordChanges + 1)}
        />
        {/* A new password ends the other sessions, so they are listed afresh. */}
        <TokenSection key={passwordChanges} api={api} />
        {profile.admin && <UserSection api={api} ownId={profile.id} />}
      </main>
    </div>
  );
}

function PasswordSection({
  api,
  profile,
  isChanged,
  onChange,
}: {
  api: Api;
  profile: Profile;
  isChanged: boolean;
  onChange(): void;
}): ReactNode {
  const hasPassword = profile.hasPassword || isChanged;
  const save = (field: (name: string) => string): Promise<void> =>
    ask(api, "PUT", "me/password", { current: field("current"), password: field("password") }).then(onChange);
  return (
    <section aria-label="Password">
      <h2>Password</h2>
      <p className="muted" role="status">
        {isChanged && "Your password is saved. "}
        {hasPassword
          ? "A new password signs out your other browsers."
          : `Set one to sign in as ${profile.name} anywhere.`}
      </p>
      <ActionForm className="row-form" action={hasPassword ? "Change password" : "Set password"} onSubmit={save}>
        <input hidden readOnly autoComplete="username" value={profile.name} />
        {hasPassword && (
          <TextField label="Current password" name="current" type="password" autoComplete="current-password" />
        )}
        <NewPasswordField />
      </ActionForm>
    </section>
  );
}
