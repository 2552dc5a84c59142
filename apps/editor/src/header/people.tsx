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
  const { presence, keyring, follower } = useSession();
  const { me, others } = useStore(presence.store);
  const leader = useStore(follower.store, (state) => state.leader);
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
        <button
          key={person.clientId}
          type="button"
          className="follow"
          aria-label={`Follow ${person.name}`}
          title={`Follow ${person.name}'s view`}
          aria-pressed={leader === person.clientId}
          onClick={() => follower.follow(leader === person.clientId ? undefined : person.clientId)}
        >
          <Avatar person={person} note={person.guest ? "guest" : undefined} />
        </button>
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

/** Frames the viewport in the colour of the colleague whose view it shows. */
export function FollowingFrame(): ReactNode {
  const { presence, follower } = useSession();
  const leader = useStore(follower.store, (state) => state.leader);
  const person = useStore(presence.store, ({ others }) => others.find(({ clientId }) => clientId === leader));
  return (
    person && (
      <div className="following" style={{ color: person.color }}>
        <button
          type="button"
          className="following-label"
          style={{ background: person.color }}
          onClick={() => follower.follow(undefined)}
        >
          Following {person.name} · Stop
        </button>
      </div>
    )
  );
}
