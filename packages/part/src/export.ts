// Hands a build's bodies to a file format.
import { type ExportedBody, type FileFormat, KnotworkError, type MeshOptions, type Registry, z } from "@knotwork/core";
import { checkArguments, evaluateArguments } from "./arguments.ts";
import type { Build } from "./builder.ts";
import { asFailure } from "./run.ts";
import { shapesOf } from "./schema.ts";
import { didYouMean, quote } from "./wording.ts";
import type { BuiltItem } from "./workspace.ts";

/** The format that writes files with an extension, which may have a dot and any case. Throws `unknown-format`. */
export function formatFor(registry: Registry, extension: string): FileFormat {
  const wanted = extension.replace(/^\./, "").toLowerCase();
  const formats = [...registry.formats.values()].filter((format) => format.write);
  const format = formats.find(({ extensions }) => extensions.includes(wanted));
  if (format) return format;
  const known = formats.flatMap(({ extensions }) => extensions.map((it) => `.${it}`)).join(", ");
  throw new KnotworkError(
    "unknown-format",
    `No file format is written with the extension ${quote(`.${wanted}`)}. Use ${known}.`,
  );
}

export interface ExportOptions extends MeshOptions {
  /** The ids of the bodies or sketches to write, hidden or not. By default, all that aren't hidden. */
  readonly only?: readonly string[];
  /** Values for the format's `settings`. Text serves for a number too. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

export interface Exported {
  readonly bytes: Uint8Array;
  /** How many were written. */
  readonly bodies: number;
  /** The ids of visible bodies of a kind that the format can't hold. Whoever asked must be told. */
  readonly omitted: readonly string[];
}

/** Writes the bodies that the format can hold. */
export function exportBuild(
  build: Build,
  format: FileFormat,
  partName: string,
  { only, settings = {}, ...meshOptions }: ExportOptions = {},
): Exported {
  const write = format.write?.bind(format);
  if (!write) throw new KnotworkError("unknown-format", `${format.title} can be read, but not written.`);
  const checked = checkSettings(format, settings);
  const items = [...build.bodies, ...build.datums];
  const chosen = only
    ? [...new Set(only)].map((id) => itemNamed(id, items, format))
    : items.filter(({ hidden, item }) => !hidden && format.holds.includes(item.kind));
  const bodies = chosen.map(({ id, name, color, item, kind }): ExportedBody => {
    const mesh = () => guarded(`Meshing ${quote(id)}`, () => kind.mesh(item, meshOptions));
    // Only a format that reads the body pays for making it plain.
    return {
      id,
      name,
      color,
      mesh,
      get body() {
        return (kind.category === "body" && kind.plain?.(item)) || item;
      },
    };
  });
  const omitted = only ? [] : build.bodies.filter(({ hidden, item }) => !hidden && !format.holds.includes(item.kind));
  return {
    bytes: guarded(`Writing ${format.title}`, () => write(bodies, partName, checked)),
    bodies: bodies.length,
    omitted: omitted.map(({ id }) => id),
  };
}

function checkSettings({ title, settings: args }: FileFormat, settings: Readonly<Record<string, unknown>>): unknown {
  if (!args) {
    const [key] = Object.keys(settings);
    if (key === undefined) return undefined;
    throw new KnotworkError("unknown-argument", `${title} has no settings, so leave out ${quote(key)}.`);
  }
  const shapes = shapesOf(z.toJSONSchema(args, { io: "input" }));
  return checkArguments({ id: title, args }, evaluateArguments(settings, shapes, { values: new Map() }), shapes);
}

function itemNamed(id: string, items: readonly BuiltItem[], { title, holds }: FileFormat): BuiltItem {
  const found = items.find((item) => item.id === id);
  if (!found) {
    const advice = didYouMean(
      id,
      items.map((item) => item.id),
    );
    throw new KnotworkError("missing-input", `The part has no ${quote(id)} to write.${advice}`);
  }
  if (holds.includes(found.item.kind)) return found;
  throw new KnotworkError(
    "wrong-kind",
    `${quote(id)} is a ${found.item.kind}, but ${title} holds a ${holds.join(" or ")}.`,
  );
}

function guarded<Result>(activity: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asFailure(error, activity);
  }
}
