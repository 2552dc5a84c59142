import { type ReactNode, useCallback } from "react";
import type { Keyring } from "../api/keyring.ts";
import { findOrRecallAccess } from "../offline/remembered-access.ts";
import { useLoaded } from "../ui/use-loaded.ts";
import { FailurePage, MessagePage } from "./message-page.tsx";

export function PartLoader({ keyring, partId }: { keyring: Keyring; partId: string }): ReactNode {
  const page = useLoaded(
    useCallback(async () => {
      const [access, { openPartPage }] = await Promise.all([
        findOrRecallAccess(keyring, partId),
        import("./part-page.tsx"),
      ]);
      return openPartPage(partId, access, keyring);
    }, [keyring, partId]),
  );
  if (page.state === "loading") return <MessagePage title="Opening the part…" />;
  if (page.state === "failed") return <FailurePage title="The part didn't open" message={page.message} />;
  return (
    page.value ?? (
      <MessagePage title="You can't open this part">
        <p>
          The link may have been revoked, or copied without its end. Ask the part's owner for a new one from{" "}
          <strong>Share</strong>. If the part is yours, sign in first.
        </p>
        <a className="button" href="/">
          Go to the home page
        </a>
      </MessagePage>
    )
  );
}
