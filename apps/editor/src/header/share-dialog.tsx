import { Eye, Pencil, UserPlus, X } from "lucide-react";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import type { Link, LinkRole } from "../api/client.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { Modal } from "../ui/modal.tsx";
import { messageOf } from "../ui/text.ts";
import { useSession } from "../workspace/context.ts";
import { LinkRow } from "./link-row.tsx";

export function ShareButton(): ReactNode {
  const [open, setOpen] = useState(false);
  // The server can't show a token again, so the addresses made here are kept for as long as the page is.
  const [urls] = useState(() => new Map<string, string>());
  return (
    <>
      <button type="button" className="button primary" onClick={() => setOpen(true)}>
        <UserPlus /> Share
      </button>
      {open && <ShareDialog urls={urls} onClose={() => setOpen(false)} />}
    </>
  );
}

function ShareDialog({ urls, onClose }: { urls: Map<string, string>; onClose(): void }): ReactNode {
  const { api, partId } = useSession().access;
  const [links, setLinks] = useState<readonly Link[]>();
  const [problem, setProblem] = useState<string>();

  const listAfter = useCallback(
    (change: Promise<unknown>): void => {
      setProblem(undefined);
      change.then(() => api.links(partId)).then(setLinks, (error) => setProblem(messageOf(error)));
    },
    [api, partId],
  );
  useEffect(() => listAfter(Promise.resolve()), [listAfter]);

  async function create(role: LinkRole): Promise<void> {
    const { id, token } = await api.createLink(partId, role);
    // From this page's own address, which is right behind a proxy too.
    urls.set(id, `${location.origin}/p/${partId}#${new URLSearchParams({ token })}`);
  }

  return (
    <Modal label="Share" className="share" onClose={onClose}>
      <header>
        <h2>Share this part</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <p className="muted">Anyone who has a link can open this part, with no account, until you revoke the link.</p>
      <div className="button-row spaced">
        <button type="button" className="button primary" onClick={() => listAfter(create("edit"))}>
          <Pencil /> New edit link
        </button>
        <button type="button" className="button" onClick={() => listAfter(create("view"))}>
          <Eye /> New view link
        </button>
      </div>
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <ul className="links" aria-label="Links">
        {links?.map((link) => (
          <LinkRow
            key={link.id}
            link={link}
            url={urls.get(link.id)}
            onRevoke={() => listAfter(api.revokeLink(partId, link.id))}
          />
        ))}
      </ul>
      {links?.length === 0 && <p className="muted">There are no links, so only you can open this part.</p>}
    </Modal>
  );
}
