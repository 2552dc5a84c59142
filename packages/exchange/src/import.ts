// The operation that reads a file of any registered format.
import {
  defineOperation,
  type FileFormat,
  fileArguments,
  KnotworkError,
  type Operation,
  readerFor,
  z,
} from "@knotwork/core";

export const importOperation: Operation = defineOperation({
  id: "exchange.import",
  title: "Import",
  doc: "Adds the bodies of a file, such as STEP or STL, with their names and colours.",
  args: z.strictObject(fileArguments()),
  run(source, { read, formats, featureId, progress }) {
    const bytes = read(source);
    if (bytes.length === 0) throw new KnotworkError("empty-file", "The file is empty. Export it again.");
    const format = readerFor(formats.values(), bytes, source.file ?? source.fileName);
    if (!format?.read) throw unknownFormat(formats.values());
    const bodies = format.read(bytes, { namePrefix: featureId, progress });
    if (bodies.length === 0) throw new KnotworkError("empty-file", `The ${format.title} file holds no geometry.`);
    return new Map(bodies.map((body, index) => [bodies.length === 1 ? featureId : `${featureId}/${index + 1}`, body]));
  },
});

function unknownFormat(formats: Iterable<FileFormat>): KnotworkError {
  const titles = [...formats].filter((format) => format.read).map((format) => format.title);
  return new KnotworkError("unknown-format", `The file is in no known format. Save it as one of ${titles.join(", ")}.`);
}
