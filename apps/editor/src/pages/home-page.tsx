import { type ReactNode, useCallback } from "react";
import { AccountCorner } from "../account/account-corner.tsx";
import { SignInPage } from "../account/sign-in-page.tsx";
import { findAccount } from "../api/access.ts";
import type { Keyring } from "../api/keyring.ts";
import logo from "../ui/logo.svg";
import { useLoaded } from "../ui/use-loaded.ts";
import { FailurePage } from "./message-page.tsx";
import { PartList } from "./part-list.tsx";

export function HomePage({ keyring }: { keyring: Keyring }): ReactNode {
  const home = useLoaded(useCallback(() => findAccount(keyring), [keyring]));
  if (home.state === "loading") return null;
  if (home.state === "failed") return <FailurePage title="Your parts didn't load" message={home.message} />;
  if (!home.value) return <SignInPage keyring={keyring} />;
  const { api, identity } = home.value;
  return (
    <div className="home">
      <header className="header">
        <img src={logo} alt="" width={28} height={28} />
        <strong className="brand">Knotwork</strong>
        <span className="spacer" />
        <AccountCorner keyring={keyring} name={identity.name} />
      </header>
      <PartList api={api} />
    </div>
  );
}
