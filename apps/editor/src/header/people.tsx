import type { ReactNode } from "react";
import { useStore } from "zustand";
import type { Person } from "../live/presence.ts";
import { CommitInput } from "../ui/commit-input.tsx";
import { useSession } from "../workspace/context.ts";

const MOST_AVATARS = 6;
const LONGEST_NAME = 40;

export function Avatar({ person, note }: { person: Person; note?: string }): ReactNode {
  const initials = person.name
    .trim()
    .split(/\s+/, 2)
    .map((word) => [...word][0]);
  const label = note ? `${person.name} (${note})` : person.name;
  return (
    <span className="avatar" role="img" aria-label={label} title={label} style={{ background: person.color }}>
      {initials.join("").toUpperCase()}
    </span>
  );
}

export function People(): ReactNode {
  const { presence, keyring } = useSession();
  const { me, others } = useStore(presence.store);
  const overflow = others.slice(MOST_AVATARS);
  const rename = (name: string): void => {
    keyring.guestName = name;
    presence.rename(name);
  };
  return (
    <section className="people" aria-label="People here">
      {me.guest && (
        <label className="guest-name" htmlFor="guest-name">
          Your name
          <CommitInput id="guest-name" value={me.name} maxLength={LONGEST_NAME} onCommit={rename} />
        </label>
      )}
      {others.slice(0, MOST_AVATARS).map((person) => (
        <Avatar key={person.clientId} person={person} note={person.guest ? "guest" : undefined} />
      ))}
      {overflow.length > 0 && (
        <span className="avatar more" title={overflow.map(({ name }) => name).join(", ")}>
          +{overflow.length}
        </span>
      )}
      <Avatar person={me} note="you" />
    </section>
  );
}
