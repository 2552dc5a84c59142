// Who is here, what they have selected or open, and where they are looking and pointing.
import { isRecord } from "@knotwork/core";
import equal from "fast-deep-equal";
import type { Awareness } from "y-protocols/awareness";
import { createStore } from "zustand/vanilla";
import { isSelected, type Selected } from "../workspace/selection.ts";
import { type Motion, readMotion, trimmed } from "./motion.ts";

export interface Person {
  readonly clientId: number;
  readonly name: string;
  readonly color: string;
  readonly guest: boolean;
  readonly selection: readonly Selected[];
  /** The id of the feature whose form is open. */
  readonly editing?: string;
}

export interface PresenceState {
  readonly me: Person;
  readonly others: readonly Person[];
}

/** Dark enough for white initials, and none of them the orange of one's own selection. */
const COLORS = ["#7c3aed", "#0d9463", "#db2777", "#0284c7", "#b91c1c", "#4d7c0f", "#a21caf", "#475569"];

const MOTION_INTERVAL_MS = 60;
/** Alone, the view is still told now and then, for whoever joins and follows it. */
const ALONE_INTERVAL_MS = 1000;

/** A state comes from another browser, and may hold anything. */
function readPerson(clientId: number, state: unknown): Person {
  const { user, selection, editing } = isRecord(state) ? state : {};
  const { name, color, guest } = isRecord(user) ? user : {};
  return {
    clientId,
    name: typeof name === "string" && name.trim() ? name : "Guest",
    color: typeof color === "string" && /^#[0-9a-f]{6}$/i.test(color) ? color : COLORS[clientId % COLORS.length],
    guest: guest === true,
    selection: Array.isArray(selection) ? selection.filter(isSelected) : [],
    editing: typeof editing === "string" ? editing : undefined,
  };
}

export class Presence {
  readonly store;
  /** By client id. Apart from `store`, since these change many times a second. */
  readonly motions = createStore<ReadonlyMap<number, Motion>>(() => new Map());
  readonly #awareness: Awareness;
  #motion: Motion = {};
  #sending: ReturnType<typeof setTimeout> | undefined;
  #user: { name: string; color: string; guest: boolean };

  constructor(awareness: Awareness, name: string, guest: boolean) {
    this.#awareness = awareness;
    this.#user = { name, guest, color: COLORS[0] };
    awareness.setLocalState({ user: this.#user, selection: [] });
    this.store = createStore<PresenceState>(() => this.#read());
    awareness.on("change", () => this.#changed());
    this.#changed();
  }

  rename(name: string): void {
    this.#setUser({ name });
  }

  share(activity: Pick<Person, "selection" | "editing">): void {
    const state = this.#awareness.getLocalState();
    const next = { ...state, ...activity };
    if (!equal(state, next)) this.#awareness.setLocalState(next);
  }

  /** Sent a moment later, with whatever else has moved by then. */
  move(motion: Motion): void {
    this.#motion = { ...this.#motion, ...motion };
    this.#sending ??= setTimeout(
      () => {
        this.#sending = undefined;
        const next = trimmed(this.#motion);
        if (!equal(next, this.#awareness.getLocalState()?.motion)) this.#awareness.setLocalStateField("motion", next);
      },
      this.store.getState().others.length > 0 ? MOTION_INTERVAL_MS : ALONE_INTERVAL_MS,
    );
  }

  /** After a reconnection, others ignore this state until its clock rises. */
  announce(): void {
    this.#awareness.setLocalState(this.#awareness.getLocalState());
  }

  #changed(): void {
    const { me, others } = this.#read();
    const before = this.store.getState();
    if (!equal({ me, others }, before))
      this.store.setState({ me, others: equal(others, before.others) ? before.others : others });
    const motions = others.map(
      ({ clientId }) => [clientId, readMotion(this.#awareness.getStates().get(clientId)?.motion)] as const,
    );
    if (!equal(motions, [...this.motions.getState()])) this.motions.setState(new Map(motions), true);
    // Of two people with one colour, the same one gives way in both browsers.
    const clash = others.some((other) => other.color === me.color && other.clientId < me.clientId);
    const free = COLORS.find((color) => others.every((other) => other.color !== color));
    if (clash && free) this.#setUser({ color: free });
  }

  #setUser(change: { name?: string; color?: string }): void {
    this.#user = { ...this.#user, ...change };
    this.#awareness.setLocalStateField("user", this.#user);
  }

  #read(): PresenceState {
    const { clientID } = this.#awareness;
    const others = [...this.#awareness.getStates()]
      .filter(([id, state]) => id !== clientID && "user" in Object(state))
      .map(([id, state]) => readPerson(id, state))
      .sort((a, b) => a.clientId - b.clientId);
    return { me: readPerson(clientID, this.#awareness.getLocalState()), others };
  }
}
