// The tables, as `migrations.ts` leaves them.
import type { Generated, Kysely } from "kysely";

export type SharedRole = "edit" | "view";
export type Role = "owner" | SharedRole;

/** Times are ISO 8601 text in UTC, which sorts correctly. Flags are 0 or 1. */
export interface Tables {
  users: {
    id: string;
    name: string;
    password: string | null;
    admin: Generated<number>;
    disabled: Generated<number>;
    created_at: string;
  };
  tokens: {
    hash: string;
    user_id: string;
    purpose: "api" | "sign-in";
    label: string;
    created_at: string;
    expires_at: string | null;
  };
  invitations: { id: string; hash: string; name: string; created_at: string; expires_at: string };
  /** `name` is a copy of the document's, for lists. `last_seq` numbers the part's log. */
  parts: {
    id: string;
    owner_id: string;
    name: string;
    last_seq: number;
    created_at: string;
    updated_at: string;
    deleted_at: string | null;
  };
  updates: { part_id: string; seq: number; data: Uint8Array };
  people: { part_id: string; user_id: string; role: SharedRole };
  links: { id: string; part_id: string; hash: string; role: SharedRole; created_at: string; expires_at: string | null };
  /** A blob exists once this row does, which is written after all the chunks of its upload. */
  blobs: { part_id: string; hash: string; upload_id: string; size: number };
  chunks: { part_id: string; upload_id: string; start: number; created_at: string; data: Uint8Array };
  /** `part` is a part file's text. */
  versions: {
    id: string;
    part_id: string;
    name: string;
    author: string;
    created_at: string;
    size: number;
    part: string;
  };
  /** `stamp` names the state of the part that was drawn. */
  thumbnails: { part_id: string; stamp: string; data: Uint8Array };
  /** Things that are done once per store. */
  milestones: { name: string };
}

export type Database = Kysely<Tables>;

export const now = (): string => new Date().toISOString();

export const fromNow = (milliseconds: number): string => new Date(Date.now() + milliseconds).toISOString();
