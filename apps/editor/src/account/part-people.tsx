import type { ComponentProps, ReactNode } from "react";
import type { Api } from "../api/client.ts";
import { ActionForm, Problem } from "./action-form.tsx";
import { ask, type Person } from "./client.ts";
import { Entry, EntryButton } from "./entry.tsx";
import { useListing } from "./use-listing.ts";

/** The users who have a role in a part, for its owner. */
export function PartPeople({ api, partId }: { api: Api; partId: string }): ReactNode {
  const path = `parts/${partId}/people`;
  const { items, problem, refresh } = useListing<Person>(api, path);
  const give = (name: string, role: string): Promise<void> => ask(api, "POST", path, { name, role });
  function change(name: string, role: string): void {
    if (role !== "owner") refresh(give(name, role));
    else if (confirm(`Hand this part to ${name}? You will still be able to edit it, but not to share it.`)) {
      refresh(give(name, role).then(() => location.reload()));
    }
  }
  return (
    <>
      <ActionForm
        className="row-form"
        action="Add"
        onSubmit={(field) => give(field("name"), field("role")).then(() => refresh())}
      >
        <input
          name="name"
          aria-label="A colleague's name"
          placeholder="A colleague's name"
          autoComplete="off"
          required
        />
        <RoleSelect name="role" aria-label="Their role" />
      </ActionForm>
      <Problem message={problem} />
      <ul className="links" aria-label="People with a role">
        {items?.map(({ id, name, role }) => (
          <Entry key={id} title={name} note={role === "owner" ? "Owner" : ""}>
            {role !== "owner" && (
              <>
                <RoleSelect
                  aria-label={`Role of ${name}`}
                  value={role}
                  onChange={(event) => change(name, event.target.value)}
                >
                  <option value="owner">Make owner…</option>
                </RoleSelect>
                <EntryButton text="Remove" danger onClick={() => refresh(ask(api, "DELETE", `${path}/${id}`))} />
              </>
            )}
          </Entry>
        ))}
      </ul>
    </>
  );
}

function RoleSelect({ children, ...select }: ComponentProps<"select">): ReactNode {
  return (
    <select {...select}>
      <option value="edit">Can edit</option>
      <option value="view">Can view</option>
      {children}
    </select>
  );
}
