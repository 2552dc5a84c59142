// What an administrator does: invite people, reset their passwords, and shut them out.
import { type ReactNode, useState } from "react";
import type { Api } from "../api/client.ts";
import { formatDate } from "../ui/text.ts";
import { ActionForm, Problem } from "./action-form.tsx";
import { ask, type Invitation, type User } from "./client.ts";
import { Entry, EntryButton } from "./entry.tsx";
import { useListing } from "./use-listing.ts";

/** A longer list is narrowed by typing. */
const USERS_SHOWN = 50;

export function UserSection({ api, ownId }: { api: Api; ownId: string }): ReactNode {
  const users = useListing<User>(api, "users");
  const invitations = useListing<Invitation>(api, "invitations");
  const [urls] = useState(() => new Map<string, string>());
  const [search, setSearch] = useState("");
  async function invite(name: string, reset: boolean): Promise<void> {
    const { id, token } = await ask<{ id: string; token: string }>(api, "POST", "invitations", { name, reset });
    urls.set(id, `${location.origin}/join#invitation=${token}`);
  }
  const change = ({ id }: User, flags: Partial<User>): void => users.refresh(ask(api, "PATCH", `users/${id}`, flags));
  const found = users.items?.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  return (
    <section aria-label="Users">
      <h2>Users</h2>
      <p className="muted">Send someone the link of their invitation, and they choose a password.</p>
      <ActionForm
        className="row-form"
        action="Invite"
        onSubmit={(field) => invite(field("name"), false).then(() => invitations.refresh())}
      >
        <input name="name" aria-label="The new user's name" placeholder="Their name" maxLength={200} required />
      </ActionForm>
      <Problem message={users.problem ?? invitations.problem} />
      {(users.items?.length ?? 0) > USERS_SHOWN && (
        <input
          type="search"
          aria-label="Find a user"
          placeholder="Find a user"
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      <ul className="links">
        {invitations.items?.map(({ id, name, expiresAt }) => (
          <Entry
            key={id}
            title={name}
            note={`Invited until ${formatDate(expiresAt)}`}
            secret={{ label: `Invitation for ${name}`, value: urls.get(id) }}
          >
            <EntryButton
              text="Withdraw"
              danger
              onClick={() => invitations.refresh(ask(api, "DELETE", `invitations/${id}`))}
            />
          </Entry>
        ))}
        {found?.slice(0, USERS_SHOWN).map((user) => (
          <Entry key={user.id} title={user.name} note={user.disabled ? "Shut out" : user.admin ? "Administrator" : ""}>
            {!user.disabled && (
              <EntryButton text="Reset password" onClick={() => invitations.refresh(invite(user.name, true))} />
            )}
            {user.id !== ownId && user.name !== "owner" && (
              <>
                <EntryButton
                  text={user.admin ? "Remove admin" : "Make admin"}
                  onClick={() => change(user, { admin: !user.admin })}
                />
                <EntryButton
                  text={user.disabled ? "Let in" : "Shut out"}
                  danger={!user.disabled}
                  onClick={() => change(user, { disabled: !user.disabled })}
                />
              </>
            )}
          </Entry>
        ))}
      </ul>
    </section>
  );
}
