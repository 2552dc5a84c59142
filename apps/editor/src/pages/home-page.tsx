import { type ReactNode, useCallback } from "react";
import { findAccount } from "../api/access.ts";
import type { Keyring } from "../api/keyring.ts";
import logo from "../ui/logo.svg";
import { useLoaded } from "../ui/use-loaded.ts";
import { FailurePage, MessagePage } from "./message-page.tsx";
import { PartList } from "./part-list.tsx";

export function HomePage({ keyring }: { keyring: Keyring }): ReactNode {
  const home = useLoaded(
    useCallback(async () => {
      const account = await findAccount(keyring);
      return account && { ...account, parts: await account.api.parts() };
    }, [keyring]),
  );
  if (home.state === "loading") return null;
  if (home.state === "failed") return <FailurePage title="Your parts didn't load" message={home.message} />;
  if (!home.value) return <SignInPage />;
  const { api, identity, parts } = home.value;
  const signOut = (): void => {
    keyring.signOut();
    location.reload();
  };
  return (
    <div className="home">
      <header className="header">
        <img src={logo} alt="" width={28} height={28} />
        <strong className="brand">Knotwork</strong>
        <span className="spacer" />
        <span className="muted">Signed in as {identity.name}</span>
        <button type="button" className="button" onClick={signOut}>
          Sign out
        </button>
      </header>
      <PartList api={api} parts={parts} />
    </div>
  );
}

function SignInPage(): ReactNode {
  const signIn = (form: FormData): void => {
    const token = String(form.get("token")).trim().split("#token=").at(-1);
    location.hash = `token=${token}`;
  };
  return (
    <MessagePage title="Sign in to Knotwork">
      <p>
        Open the sign-in link that the server printed when it started, or paste a token from{" "}
        <code>knotwork token NAME</code>. To join someone else's part, all you need is their share link.
      </p>
      <form className="inline-form" action={signIn}>
        <input
          name="token"
          type="password"
          aria-label="Sign-in link or token"
          placeholder="Sign-in link or token"
          required
        />
        <button type="submit" className="button primary">
          Sign in
        </button>
      </form>
    </MessagePage>
  );
}
