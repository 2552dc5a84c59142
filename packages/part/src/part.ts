// The part file: reading, checking and writing.
import { decodeText, isRecord, KnotworkError } from "@knotwork/core";
import stringify from "json-stringify-pretty-compact";
import { nestsDeeperThan, parseJson } from "./json.ts";
import { closestName, quote } from "./wording.ts";

export interface Feature {
  id: string;
  op: string;
  args: Record<string, unknown>;
  name?: string;
  color?: string;
  suppressed?: boolean;
  hidden?: boolean;
  /** Of its operation; 1 if absent. */
  version?: number;
}

export interface Part {
  format: "knotwork-part";
  version: 1;
  name: string;
  parameters: Record<string, number | string>;
  features: Feature[];
}

const FORMAT = "knotwork-part";
const VERSION = 1;
export const MAX_NESTING = 64;
const LINE_WIDTH = 120;

interface Rule {
  readonly wanted: string;
  readonly required?: boolean;
  accepts(value: unknown): boolean;
}

const TEXT: Rule = { wanted: "text", accepts: (value) => typeof value === "string" };
const WORD: Rule = { wanted: "text", required: true, accepts: (value) => typeof value === "string" && value !== "" };
const FLAG: Rule = { wanted: "true or false", accepts: (value) => typeof value === "boolean" };
const OBJECT: Rule = { wanted: "an object", accepts: isRecord };
const LIST: Rule = { wanted: "a list", required: true, accepts: Array.isArray };
const COUNT: Rule = {
  wanted: "a whole number from 1",
  accepts: (value) => Number.isInteger(value) && Number(value) > 0,
};
const QUANTITY: Rule = {
  wanted: "a number or an expression",
  accepts: (value) => typeof value === "string" || Number.isFinite(value),
};
const FEATURE_RULES = {
  id: WORD,
  op: WORD,
  args: OBJECT,
  name: TEXT,
  color: TEXT,
  suppressed: FLAG,
  hidden: FLAG,
  version: COUNT,
};

const invalid = (message: string): KnotworkError => new KnotworkError("invalid-part", message);

function check(value: unknown, rule: Rule, place: string): void {
  if (value === undefined && rule.required) throw invalid(`${place} is missing. It must be ${rule.wanted}.`);
  if (value !== undefined && !rule.accepts(value))
    throw invalid(`${place} must be ${rule.wanted}, not ${quote(value)}.`);
}

/** Reads a part file's text, or its bytes in UTF-8 or UTF-16. */
export function parsePart(source: string | Uint8Array): Part {
  return readPart(parseJson(typeof source === "string" ? source : decodeText(source)));
}

/** Checks a part's outline. Arguments and expressions are checked when it is built. */
export function readPart(json: unknown): Part {
  if (!isRecord(json) || json.format !== FORMAT) {
    throw invalid(`This isn't a part file. A part is a JSON object with "format": "${FORMAT}".`);
  }
  const { version, name = "Untitled", parameters = {}, features } = json;
  if (typeof version === "number" && version > VERSION) {
    const message = `This part has format version ${version}, newer than this program's ${VERSION}. Update Knotwork.`;
    throw new KnotworkError("newer-version", message);
  }
  if (nestsDeeperThan([version, name, parameters, features], MAX_NESTING)) {
    throw invalid(`The part nests deeper than ${MAX_NESTING} levels.`);
  }
  check(version, { ...COUNT, required: true }, "version");
  check(name, TEXT, "name");
  check(parameters, OBJECT, "parameters");
  check(features, LIST, "features");
  const checked = { ...(parameters as Part["parameters"]) };
  for (const [key, value] of Object.entries(checked)) check(value, QUANTITY, `Parameter ${quote(key)}`);
  return {
    format: FORMAT,
    version: VERSION,
    name: name as string,
    parameters: checked,
    features: readFeatures(features as unknown[]),
  };
}

function readFeatures(list: readonly unknown[]): Feature[] {
  const places = new Map<unknown, string>();
  return list.map((json, index) => {
    const place = `features[${index}]`;
    if (!isRecord(json)) throw invalid(`${place} must be an object, not ${quote(json)}.`);
    for (const key of Object.keys(json)) {
      // Other keys are kept, but a misspelt "suppressed" would change the part silently.
      const meant = Object.hasOwn(FEATURE_RULES, key) ? undefined : closestName(key, Object.keys(FEATURE_RULES));
      if (meant && !(meant in json) && key[0].toLowerCase() === meant[0] && key[1]?.toLowerCase() === meant[1]) {
        throw invalid(`${place} has the unknown key ${quote(key)}. Did you mean "${meant}"?`);
      }
    }
    for (const [key, rule] of Object.entries(FEATURE_RULES)) check(json[key], rule, `${place}.${key}`);
    const rival = places.get(json.id);
    if (rival) throw invalid(`${rival} and ${place} both have the id ${quote(json.id)}. Rename one.`);
    places.set(json.id, place);
    return { ...json, args: json.args ?? {} } as Feature;
  });
}

/** Indented JSON in which whatever fits on a line stays on one, so that edits make small diffs. */
export function stringifyPart(part: Part): string {
  const { format, version, name, parameters, features } = part;
  return `${stringify({ format, version, name, parameters, features }, { maxLength: LINE_WIDTH })}\n`;
}
