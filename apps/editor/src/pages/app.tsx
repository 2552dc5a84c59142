import type { ReactNode } from "react";
import { AccountPage } from "../account/account-page.tsx";
import { JoinPage } from "../account/join-page.tsx";
import type { Keyring } from "../api/keyring.ts";
import { HomePage } from "./home-page.tsx";
import { PartLoader } from "./part-loader.tsx";

export function App({ keyring, partId }: { keyring: Keyring; partId: string | undefined }): ReactNode {
  if (location.pathname === "/join") return <JoinPage keyring={keyring} />;
  if (location.pathname === "/account") return <AccountPage keyring={keyring} />;
  return partId ? <PartLoader keyring={keyring} partId={partId} /> : <HomePage keyring={keyring} />;
}
