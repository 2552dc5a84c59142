// A table of parameter values, as a spreadsheet saves it.
import { decodeText, KnotworkError } from "@knotwork/core";
import { parse } from "csv-parse/sync";
import { read } from "./files.ts";
import { causeOf } from "./terminal.ts";

export interface Variant {
  readonly name: string;
  readonly values: ReadonlyMap<string, string>;
}

const NAME_COLUMN = "variant";

/** The first row names parameters. An empty cell leaves the part's own value. */
export async function readVariants(file: string): Promise<Variant[]> {
  const refusal = (cause: string): KnotworkError => new KnotworkError("malformed-file", `${file} ${cause}`);
  const text = decodeText(await read(file));
  const delimiter = /[,;\t]/.exec(text.trimStart().split(/[\r\n]/, 1)[0])?.[0];
  let table: string[][];
  try {
    table = parse(text, {
      delimiter: delimiter ?? ";",
      trim: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    });
  } catch (error) {
    throw refusal(`isn't a CSV table: ${causeOf(error)}.`);
  }
  const [columns, ...rows] = table;
  if (rows.length === 0) throw refusal("needs a row of parameter names, then a row for each variant.");
  const repeated = columns.find((column, index) => column && columns.indexOf(column) < index);
  if (repeated) throw refusal(`has two columns called "${repeated}". Remove one.`);
  return rows.map((row, index) => {
    const name = row[columns.indexOf(NAME_COLUMN)] || String(index + 1);
    if (/[/\\]|^\.+$/.test(name)) throw refusal(`has the variant "${name}", which can't name a file. Rename it.`);
    // Only semicolons between the cells show that the comma is a decimal mark.
    const unclear = delimiter !== ";" && row.find((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(cell));
    if (unclear)
      throw refusal(
        `has ${unclear}, which reads two ways. Write ${unclear.replace(",", "")} or ${unclear.replace(",", ".")}.`,
      );
    const cells = columns.map((column, at) => [column, row[at].replace(/^(-?\d+),(\d+)$/, "$1.$2")] as const);
    return { name, values: new Map(cells.filter(([column, cell]) => column !== NAME_COLUMN && cell !== "")) };
  });
}
