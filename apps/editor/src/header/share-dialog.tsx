import { Eye, Pencil, UserPlus, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Problem } from "../account/action-form.tsx";
import { Entry, EntryButton, lifeOf } from "../account/entry.tsx";
import { ExpirySelect, expiryAfter } from "../account/fields.tsx";
import { PartPeople } from "../account/part-people.tsx";
import { useListing } from "../account/use-listing.ts";
import type { Link, LinkRole } from "../api/client.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { Modal } from "../ui/modal.tsx";
import { useSession } from "../workspace/context.ts";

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
  const { items: links, problem, refresh } = useListing<Link>(api, `parts/${partId}/links`);
  const [days, setDays] = useState("");

  async function create(role: LinkRole): Promise<void> {
    const { id, token } = await api.createLink(partId, role, expiryAfter(days));
    // From this page's own address, which is right behind a proxy too.
    urls.set(id, `${location.origin}/p/${partId}#${new URLSearchParams({ token })}`);
  }

  return (
    <Modal label="Share" className="share" onClose={onClose}>
      <header>
        <h2>Share this part</h2>
        <IconButton icon={X} label="Close" onClick={onClose} />
      </header>
      <p className="muted">Colleagues with an account find it among their parts.</p>
      <PartPeople api={api} partId={partId} />
      <p className="muted">Anyone who has a link can open this part, with no account.</p>
      <div className="button-row spaced">
        <button type="button" className="button" onClick={() => refresh(create("edit"))}>
          <Pencil /> New edit link
        </button>
        <button type="button" className="button" onClick={() => refresh(create("view"))}>
          <Eye /> New view link
        </button>
        <ExpirySelect className="spacer" value={days} onChange={(event) => setDays(event.target.value)} />
      </div>
      <Problem message={problem} />
      <ul className="links" aria-label="Links">
        {links?.map((link) => (
          <Entry
            key={link.id}
            title={link.role === "edit" ? "Edit link" : "View link"}
            note={lifeOf(link)}
            secret={{ label: `Address of the ${link.role} link`, value: urls.get(link.id) }}
          >
            <EntryButton text="Revoke" danger onClick={() => refresh(api.revokeLink(partId, link.id))} />
          </Entry>
        ))}
      </ul>
    </Modal>
  );
}
