// Hands a build's bodies to a file format.
import { type ExportedBody, type FileFormat, KnotworkError, type MeshOptions, type Registry } from "@knotwork/core";
import type { Build } from "./builder.ts";
import { asFailure } from "./run.ts";
import { quote } from "./wording.ts";

/** The extension may have a dot and any case. Throws `unknown-format`. */
export function formatFor(registry: Registry, extension: string): FileFormat {
  const wanted = extension.replace(/^\./, "").toLowerCase();
  const formats = [...registry.formats.values()];
  const format = formats.find(({ extensions }) => extensions.includes(wanted));
  if (format) return format;
  const known = formats.flatMap(({ extensions }) => extensions.map((it) => `.${it}`)).join(", ");
  throw new KnotworkError("unknown-format", `No file format has the extension ${quote(`.${wanted}`)}. Use ${known}.`);
}

/** Writes every body that isn't hidden and that the format can hold, and counts them. */
export function exportBuild(
  build: Build,
  format: FileFormat,
  partName: string,
  options: MeshOptions = {},
): { bytes: Uint8Array; bodies: number } {
  const bodies = build.bodies
    .filter(({ hidden, item }) => !hidden && format.holds.includes(item.kind))
    .map(({ id, name, color, item, kind }): ExportedBody => {
      const mesh = () => guarded(`Meshing ${quote(id)}`, () => kind.mesh(item, options));
      return { id, name, color, body: item, mesh };
    });
  return { bytes: guarded(`Writing ${format.title}`, () => format.write(bodies, partName)), bodies: bodies.length };
}

function guarded<Result>(activity: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw asFailure(error, activity);
  }
}
