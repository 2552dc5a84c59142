// What a collision cost, in a designer's words.
import { isRecord } from "@knotwork/core";
import equal from "fast-deep-equal";
import { asList, asRecord } from "../forms/values.ts";
import { humanize } from "../ui/text.ts";
import { backupName } from "../versions/backup-name.ts";
import { type Edit, type Override, parsed } from "./collisions.ts";

export interface Loss {
  /** A parameter's or a feature's name. */
  readonly subject: string;
  /** Goes on from the subject to make a sentence. */
  readonly text: string;
}

/** The name of the feature that an id stands for, or else the same text. */
export type Naming = (text: string) => string;

interface Cell {
  /** Such as "radius" or "circle". */
  readonly what: string;
  readonly value: unknown;
  /** The value as it would be typed, if it can be. */
  readonly shown?: string;
  readonly role?: "dimension" | "shape" | "relation";
}

const LABELS: Readonly<Record<string, string>> = { name: "name", color: "colour" };
const FLAGS: Readonly<Record<string, string>> = { hidden: "visibility", suppressed: "suppression" };
/** Enough to type a value again, without the noise of binary fractions. */
const DIGITS = 10;
const MOST_LISTED = 6;

const lower = (name: string): string => humanize(name).toLowerCase();

function valueText(value: unknown, naming: Naming = (text) => text): string | undefined {
  if (typeof value === "number") return String(Number(value.toPrecision(DIGITS)));
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value === "string") return `“${naming(value)}”`;
  if (!Array.isArray(value) || value.length === 0 || value.some((it) => typeof it === "object")) return undefined;
  return `(${value.map((it) => valueText(it, naming)).join(", ")})`;
}

/** Nothing for a key that only keeps the books, such as a feature's place in the list. */
function readCell(key: string, stored: unknown, naming: Naming): Cell | undefined {
  const content = parsed(stored);
  if (Object.hasOwn(LABELS, key)) return { what: LABELS[key], value: content, shown: valueText(content) };
  if (Object.hasOwn(FLAGS, key)) return { what: FLAGS[key], value: content === true };
  const [split, argument] = asList(parsed(key));
  if (typeof argument !== "string") return undefined;
  const value = asList(content)[1];
  if (split === "arg" && equal(value, {})) return undefined;
  const { type, value: size } = asRecord(value);
  if (split !== "entry" || typeof type !== "string")
    return { what: lower(argument), value, shown: valueText(value, naming) };
  if (argument !== "constraints") return { what: lower(type), value, role: "shape" };
  if (size === undefined || isRecord(size)) return { what: `${lower(type)} constraint`, value, role: "relation" };
  const unit = typeof size !== "number" ? "" : type === "angle" ? "°" : " mm";
  return { what: lower(type), value, shown: `${valueText(size)}${unit}`, role: "dimension" };
}

const replaced = (mine: string, theirs: string | undefined): string => `${theirs ?? "no value"}, not your ${mine}.`;

export function parameterLosses(overrides: readonly Override[]): Loss[] {
  return overrides.flatMap(({ key, mine, theirs }) => {
    const [was, now] = [mine, theirs].map((value) => (typeof value === "string" ? value : valueText(value)));
    if (was === undefined || was === now) return [];
    return {
      subject: key,
      text: now === undefined ? `was deleted. You had set ${was}.` : `is now ${replaced(was, now)}`,
    };
  });
}

export function partNameLosses(overrides: readonly Override[]): Loss[] {
  return overrides.flatMap(({ key, mine, theirs }) => {
    const [was, now] = [mine, theirs].map((name) => valueText(parsed(name)));
    return key === "name" && was && was !== now
      ? { subject: "The part", text: `is now named ${replaced(was, now)}` }
      : [];
  });
}

export function featureLosses(subject: string, overrides: readonly Override[], naming: Naming): Loss[] {
  const lost = overrides.flatMap(({ key, mine, theirs }) => {
    const [was, now] = [mine, theirs].map((stored) => readCell(key, stored, naming));
    return was && !equal(was.value, now?.value) ? { was, now } : [];
  });
  // A changed dimension moves shapes too, which says nothing more.
  const isResized = lost.some(({ was }) => was.role === "dimension");
  return lost
    .filter(({ was }) => !isResized || was.role !== "shape")
    .map(({ was, now }) => {
      if (was.shown === undefined || was.shown === now?.shown)
        return { subject, text: `has a colleague's change to its ${was.what} in place of yours.` };
      if (now?.shown === undefined) return { subject, text: `no longer has your ${was.what} ${was.shown}.` };
      return { subject, text: `now has ${was.what} ${replaced(was.shown, now.shown)}` };
    });
}

/** Nothing if none of the edits is one that a designer would miss. */
export function deletionLoss(subject: string, edits: readonly Edit[], naming: Naming): Loss | undefined {
  const cells = edits.flatMap(({ key, mine }) => readCell(key, mine, naming) ?? []);
  const things = [...new Set(cells.map(({ what, shown }) => (shown === undefined ? what : `${what} ${shown}`)))];
  if (things.length === 0) return undefined;
  const more = things.length > MOST_LISTED ? ` and ${things.length - MOST_LISTED} more` : "";
  const list = `${things.slice(0, MOST_LISTED).join(", ")}${more}`;
  return { subject, text: `was deleted, and your changes with it: ${list}. Whoever deleted it can undo that.` };
}

export function restoreLoss(subject: string, version: string): Loss {
  const kept = `What it held is in the version “${backupName(version)}”.`;
  return { subject, text: `was replaced while you had it open: a colleague restored “${version}”. ${kept}` };
}
