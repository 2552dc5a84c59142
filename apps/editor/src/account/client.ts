// The routes for accounts, and for the people on a part.
import { Api, type Role } from "../api/client.ts";
import type { Keyring } from "../api/keyring.ts";

export interface Profile {
  readonly id: string;
  readonly name: string;
  readonly admin: boolean;
  readonly hasPassword: boolean;
}

export interface Token {
  readonly id: string;
  readonly purpose: "api" | "sign-in";
  readonly label: string;
  readonly createdAt: string;
  readonly expiresAt: string | null;
  readonly current: boolean;
}

export interface User extends Omit<Profile, "hasPassword"> {
  readonly disabled: boolean;
}

export interface Invitation {
  readonly id: string;
  readonly name: string;
  readonly expiresAt: string;
}

export interface Person {
  readonly id: string;
  readonly name: string;
  readonly role: Role;
}

/** The server's own least. */
export const MIN_PASSWORD_LENGTH = 10;

export const ask = <Answer = void>(api: Api, method: string, path: string, body?: object): Promise<Answer> =>
  api.request(method, path, body && JSON.stringify(body));

/** For the routes that need no token. */
export const ANYONE = new Api("");

/** Ends this browser's sessions on the server too. It forgets them even if the server can't be reached. */
export async function signOut(keyring: Keyring): Promise<void> {
  const tokens = keyring.tokens();
  keyring.signOut();
  await Promise.allSettled(tokens.map((token) => ask(new Api(token), "DELETE", "sessions/current")));
}

/** Makes a session this browser's only one, and goes to the home page. */
export async function enter(keyring: Keyring, session: Promise<{ token: string }>): Promise<void> {
  const { token } = await session;
  await signOut(keyring);
  keyring.add(token);
  location.replace("/");
}
