// Arranges and searches whatever operations the registry has.
import type { OperationInfo } from "@knotwork/core";
import type { MenuEntry } from "../ui/menu.tsx";
import { humanize } from "../ui/text.ts";

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly operations: readonly OperationInfo[];
}

/** The order in which a part is usually made. Other groups follow, as they were registered. */
const LEADING = ["sketch", "solid", "boolean", "blend", "face", "transform", "pattern", "datum", "curve", "surface"];
/** As many as fit across a laptop's screen. */
const MOST_GROUPS = 11;

const prefixOf = ({ id }: OperationInfo): string => id.split(".")[0];

export function groupsOf(operations: readonly OperationInfo[]): Group[] {
  const groups = [...new Set([...LEADING, ...operations.map(prefixOf)])]
    .map((id) => ({ id, title: humanize(id), operations: operations.filter((it) => prefixOf(it) === id) }))
    .filter((group) => group.operations.length > 0);
  if (groups.length <= MOST_GROUPS) return groups;
  const rest = groups.splice(MOST_GROUPS - 1).flatMap((group) => group.operations);
  return [...groups, { id: "more", title: "More", operations: rest }];
}

/** The commands that mention every word; those whose labels do come first. */
export function searchCommands(commands: readonly MenuEntry[], query: string): MenuEntry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (...texts: (string | undefined)[]): boolean =>
    words.every((word) => texts.join(" ").toLowerCase().includes(word));
  const rank = ({ label, keywords }: MenuEntry): number =>
    Number(label.toLowerCase() === words.join(" ")) +
    Number(label.toLowerCase().startsWith(words[0])) +
    Number(has(label)) +
    Number(has(label, keywords));
  return commands
    .filter(({ label, keywords, tooltip }) => has(label, keywords, tooltip))
    .sort((a, b) => rank(b) - rank(a));
}
