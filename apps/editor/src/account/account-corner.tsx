import { UserRound } from "lucide-react";
import type { ReactNode } from "react";
import type { Keyring } from "../api/keyring.ts";
import { signOut } from "./client.ts";

/** The end of a page's header: who is signed in, and the way out. */
export function AccountCorner({ keyring, name }: { keyring: Keyring; name: string }): ReactNode {
  return (
    <>
      <a className="button quiet" href="/account" title="Your account">
        <UserRound /> {name}
      </a>
      <button type="button" className="button" onClick={() => signOut(keyring).then(() => location.replace("/"))}>
        Sign out
      </button>
    </>
  );
}
