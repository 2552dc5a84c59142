// A feature's arguments, spread over the keys of its map so that edits merge one by one.
//
//   ["arg", NAME]          the whole value, or `{}` or `[]` for one that is split into members
//   ["entry", NAME, KEY]   a member of an object of objects, such as a sketch's entities
//   ["pick", NAME, KEY]    a member of a list of picks
//
// Each holds `[rank, value]`. Ranks keep the order in which things were written.
import { isRecord } from "@knotwork/core";
import { compareText, decode, encode, entriesOf, isJson, MAX_ARGUMENT_DEPTH, sameJson } from "./json.ts";
import type { Fields, Write } from "./layout.ts";

type Split = "entry" | "pick";
const SPLITS: readonly Split[] = ["entry", "pick"];

interface Cell {
  readonly rank: number;
  readonly value: unknown;
}

interface StoredArgument {
  head?: Cell;
  readonly entry: Map<string, Cell>;
  readonly pick: Map<string, Cell>;
}

const unstored = (): StoredArgument => ({ entry: new Map(), pick: new Map() });

export function readArguments(fields: Fields): Record<string, unknown> {
  const cells = [...storedArguments(fields)].map(([name, stored]): [string, Cell] => [
    name,
    { rank: stored.head?.rank ?? Number.MAX_VALUE, value: assemble(stored) },
  ]);
  return Object.fromEntries(inOrder(cells).filter(([, value]) => isJson(value, MAX_ARGUMENT_DEPTH)));
}

/** Writes what differs between `base` and `args`, and leaves whatever else the feature has gained since `base`. */
export function writeArguments(fields: Fields, args: object, base: object, write: Write): void {
  const stored = storedArguments(fields);
  const wanted = new Map(entriesOf(args));
  const known = new Map(entriesOf(base));
  let nextRank = rankAfter([...stored.values()].flatMap((it) => it.head ?? []));

  for (const name of new Set([...wanted.keys(), ...known.keys()])) {
    const value = wanted.get(name);
    if (sameJson(value, known.get(name))) continue;
    const present = stored.get(name) ?? unstored();
    const split = splitOf(value);
    const staysSplit = split !== undefined && split === storedSplit(present);
    if (!staysSplit) clearMembers(fields, name, present, write);

    const head = split === "entry" ? {} : split === "pick" ? [] : value;
    const cell = head === undefined ? undefined : [present.head?.rank ?? nextRank++, head];
    write(fields, JSON.stringify(["arg", name]), encode(cell));
    if (!split) continue;

    const writeMember = (key: string, member?: Cell): void =>
      write(fields, JSON.stringify([split, name, key]), encode(member && [member.rank, member.value]));
    const before = membersOf(staysSplit ? known.get(name) : undefined, split);
    mergeMembers(staysSplit ? present[split] : new Map(), before, membersOf(value, split), split, writeMember);
  }
}

function mergeMembers(
  present: ReadonlyMap<string, Cell>,
  before: ReadonlyMap<string, unknown>,
  after: ReadonlyMap<string, unknown>,
  split: Split,
  writeMember: (key: string, member?: Cell) => void,
): void {
  for (const key of before.keys()) if (!after.has(key)) writeMember(key);
  const keys = [...after.keys()];
  const kept = [...before.keys()].filter((key) => after.has(key));
  const reordered = split === "pick" && kept.some((key, i) => key !== keys[i]);
  let nextRank = rankAfter(present.values());
  for (const [key, value] of after) {
    const cell = present.get(key);
    if (!sameJson(value, before.get(key)))
      writeMember(key, { rank: cell && !reordered ? cell.rank : nextRank++, value });
    else if (cell && reordered) writeMember(key, { rank: nextRank++, value: cell.value });
  }
}

function clearMembers(fields: Fields, name: string, stored: StoredArgument, write: Write): void {
  for (const split of SPLITS) {
    for (const key of stored[split].keys()) write(fields, JSON.stringify([split, name, key]), undefined);
  }
}

const isPick = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && (typeof value.name === "string" || Array.isArray(value.near));

/** Judged by shape alone, so that the arguments of an operation whose plugin is missing merge as well. */
function splitOf(value: unknown): Split | undefined {
  if (Array.isArray(value)) return value.every(isPick) ? "pick" : undefined;
  return isRecord(value) && entriesOf(value).every(([, member]) => isRecord(member)) ? "entry" : undefined;
}

function membersOf(value: unknown, split: Split): Map<string, unknown> {
  if (splitOf(value) !== split) return new Map();
  if (isRecord(value)) return new Map(entriesOf(value));
  // A pick's key is what it picks, so two people who pick one edge add it once.
  const repeats = new Map<string, number>();
  const members = new Map<string, unknown>();
  for (const pick of value as Record<string, unknown>[]) {
    const picked = typeof pick.name === "string" ? `name ${pick.name}` : `near ${JSON.stringify(pick.near)}`;
    const repeat = repeats.get(picked) ?? 0;
    repeats.set(picked, repeat + 1);
    members.set(`${repeat} ${picked}`, pick);
  }
  return members;
}

/** Members outlive their head, so undoing the first entity of a sketch leaves a colleague's second. */
function storedSplit(stored: StoredArgument): Split | undefined {
  if (!stored.head) return SPLITS.find((split) => stored[split].size > 0);
  return sameJson(stored.head.value, {}) ? "entry" : sameJson(stored.head.value, []) ? "pick" : undefined;
}

function assemble(stored: StoredArgument): unknown {
  const split = storedSplit(stored);
  if (!split) return stored.head?.value;
  const members = inOrder([...stored[split]]);
  return split === "entry" ? Object.fromEntries(members) : members.map(([, value]) => value);
}

function storedArguments(fields: Fields): Map<string, StoredArgument> {
  const found = new Map<string, StoredArgument>();
  for (const [key, text] of fields) {
    const path = key.startsWith("[") ? decode(key) : undefined;
    if (!Array.isArray(path) || !path.every((it) => typeof it === "string") || JSON.stringify(path) !== key) continue;
    const pair = decode(text);
    if (!Array.isArray(pair) || pair.length !== 2 || typeof pair[0] !== "number") continue;
    const [role, name, member] = path;
    const cell = { rank: pair[0], value: pair[1] };
    const stored = found.get(name) ?? unstored();
    if (role === "arg" && path.length === 2) stored.head = cell;
    else if ((role === "entry" || role === "pick") && path.length === 3) stored[role].set(member, cell);
    else continue;
    found.set(name, stored);
  }
  return found;
}

function inOrder(cells: [string, Cell][]): [string, unknown][] {
  return cells
    .sort(([keyA, a], [keyB, b]) => a.rank - b.rank || compareText(keyA, keyB))
    .map(([key, cell]) => [key, cell.value]);
}

function rankAfter(cells: Iterable<Cell>): number {
  let rank = 0;
  for (const cell of cells) rank = Math.max(rank, cell.rank + 1);
  return rank;
}
