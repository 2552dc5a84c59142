// What constraints are called, and their icons.
import type { RELATIONS } from "@knotwork/sketch";
import {
  CircleDot,
  createLucideIcon,
  Equal,
  FlipHorizontal2,
  GitCommitHorizontal,
  Lock,
  type LucideIcon,
  Minus,
} from "lucide-react";
import { formatSize, type Unit } from "../ui/quantities.ts";
import { formatNumber, humanize } from "../ui/text.ts";
import type { Rule, Sheet } from "./sheet.ts";

const drawn = (name: string, d: string): LucideIcon => createLucideIcon(name, [["path", { d, key: name }]]);

export const RELATION_ICONS: Readonly<Record<(typeof RELATIONS)[number], LucideIcon>> = {
  coincident: drawn("coincident", "M3 20l7-7M14 13l7 7M12 8a3 3 0 1 0 0 6a3 3 0 1 0 0-6"),
  horizontal: Minus,
  vertical: drawn("vertical", "M12 5v14"),
  parallel: drawn("parallel", "M4 19L12 5M12 19L20 5"),
  perpendicular: drawn("perpendicular", "M4 19h16M12 19V5"),
  tangent: drawn("tangent", "M3 6h18M12 6a7 7 0 1 0 0 14a7 7 0 1 0 0-14"),
  equal: Equal,
  concentric: CircleDot,
  midpoint: GitCommitHorizontal,
  symmetric: FlipHorizontal2,
  fixed: Lock,
};

const PREFIXES: Readonly<Record<string, string>> = { radius: "R", diameter: "Ø" };

/** A dimension's value as a drawing shows it: without its unit. */
export function valueText({ type }: Rule, value: number, unit: Unit): string {
  return type === "angle"
    ? `${formatNumber(value)}°`
    : `${PREFIXES[type] ?? ""}${formatSize(value, unit).split(" ")[0]}`;
}

/** Such as "Line 2", counted among the entities of its type. */
function thingText(sheet: Sheet, name: string): string {
  if (name.startsWith("@")) return name === "@origin" ? "origin" : `${name.slice(1)} axis`;
  const id = sheet.ownerOf(name);
  const type = sheet.entities[id]?.type;
  if (!type) return "something gone";
  const peers = Object.keys(sheet.entities).filter((key) => sheet.entities[key].type === type);
  return `${type} ${peers.indexOf(id) + 1}`;
}

/** Such as "Distance 80: line 2". */
export function ruleText(sheet: Sheet, { type, value, of }: Rule): string {
  const size = typeof value === "number" ? formatNumber(value) : value;
  return `${[humanize(type), ...(size ? [size] : [])].join(" ")}: ${of.map((name) => thingText(sheet, name)).join(", ")}`;
}

export const RELATION_KEYS: Partial<Record<(typeof RELATIONS)[number], string>> = {
  coincident: "i",
  horizontal: "h",
  vertical: "v",
  parallel: "b",
  equal: "e",
};
