// Arranges and searches whatever operations the registry has.
import type { OperationInfo } from "@knotwork/core";
import { humanize } from "../ui/text.ts";

export interface Group {
  readonly id: string;
  readonly title: string;
  readonly operations: readonly OperationInfo[];
}

/** The order in which a part is usually made. Other groups follow, as they were registered. */
const LEADING = ["sketch", "solid", "boolean", "blend", "transform", "pattern", "curve", "surface"];
/** As many as fit across a laptop's screen. */
const MOST_GROUPS = 9;

const prefixOf = ({ id }: OperationInfo): string => id.split(".")[0];

export function groupsOf(operations: readonly OperationInfo[]): Group[] {
  const groups = [...new Set([...LEADING, ...operations.map(prefixOf)])]
    .map((id) => ({ id, title: humanize(id), operations: operations.filter((it) => prefixOf(it) === id) }))
    .filter((group) => group.operations.length > 0);
  if (groups.length <= MOST_GROUPS) return groups;
  const rest = groups.splice(MOST_GROUPS - 1).flatMap((group) => group.operations);
  return [...groups, { id: "more", title: "More", operations: rest }];
}

/** The operations that mention every word; those whose titles do come first. */
export function searchOperations(operations: readonly OperationInfo[], query: string): OperationInfo[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ title, id }: OperationInfo): number =>
    Number(title.toLowerCase() === words.join(" ")) + Number(has(title)) + Number(has(`${title} ${id}`));
  return groupsOf(operations)
    .flatMap((group) => group.operations)
    .filter(({ title, id, doc }) => has(`${title} ${id} ${doc}`))
    .sort((a, b) => rank(b) - rank(a));
}
