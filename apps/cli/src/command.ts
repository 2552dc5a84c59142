// The command line. Each command loads its own code, so that help and short builds start quickly.
import { createRequire } from "node:module";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import type { buildFiles } from "./build.ts";
import { addServerCommands, pluginOption } from "./server-commands.ts";
import { Status } from "./status.ts";
import { causeOf, complain } from "./terminal.ts";

function parseSetting(text: string, earlier: ReadonlyMap<string, string> = new Map()): Map<string, string> {
  const [, name, value] = /^\s*([^=\s]+)\s*=(.+)$/s.exec(text) ?? [];
  if (!name) throw new InvalidArgumentError("Write NAME=VALUE, such as width=90.");
  return new Map(earlier).set(name, value);
}

const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function parseTolerance(text: string): number {
  const tolerance = Number(text);
  if (tolerance > 0 && Number.isFinite(tolerance)) return tolerance;
  throw new InvalidArgumentError("Give millimetres above zero, such as 0.01.");
}

function parsePositive(text: string): number {
  const value = Number(text);
  if (value > 0 && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number above zero, such as 0.01.");
}

const toleranceOption = (): Option =>
  new Option("--tolerance <mm>", "the mesh's chord error (default: a 5,000th of each body's diagonal)").argParser(
    parseTolerance,
  );

/** Runs one call of the command, and returns its exit status. */
export async function runCommand(args: readonly string[], precompiledBuild?: typeof buildFiles): Promise<number> {
  let status: number = Status.ok;
  const { version } = createRequire(import.meta.url)("../package.json") as { version: string };
  const program = new Command("knotwork")
    .description("Exact CAD that several people edit at once in their browsers")
    .version(version)
    .configureOutput({ writeErr: (text) => console.error(text.trimEnd()) })
    .exitOverride();

  program
    .command("build")
    .description("build part files, report on them and export them")
    .argument("<file...>", "part files, or files to import, such as STEP or STL")
    .option("--json", "print one line of JSON per file")
    .option("--set <name=value>", "give a parameter another value or expression; may be repeated", parseSetting)
    .option("--variants <csv>", "build once for each row of parameter values; --out then takes {variant}")
    .option("--watch", "build again whenever a file changes")
    .option("--out <path>", "export to this file, in its extension's format; {name} stands for each input's name")
    .option("--only <id>", "export this body or sketch alone; may be repeated", collect)
    .option("--with <name=value>", "a setting of the export's format; may be repeated", parseSetting)
    .addOption(toleranceOption())
    .option("--topology", "list each body's faces and edges")
    .option("--geometry", "list the surfaces of sheets and the curves of wires")
    .addOption(pluginOption())
    .action(async (files, options) => {
      // Plugins must share the host's libraries, of which the precompiled script has copies of its own.
      const build = (!options.plugin && precompiledBuild) || (await import("./build.ts")).buildFiles;
      status = await build(files, options);
    });

  program
    .command("match")
    .description("make all the joins of a file's sheets smooth, and print them before and after")
    .argument("<file>", "a STEP file, or a part file")
    .option("--out <path>", "write the result here, in its extension's format")
    .addOption(new Option("--level <level>", "what the joins must reach").choices(["G0", "G1", "G2"]).default("G2"))
    .option("--reference <body>", "the id or name of a sheet that must not move; may be repeated", collect)
    .option("--max-deviation <mm>", "how far any point may move", parsePositive, 0.3)
    .option("--gap <mm>", "the widest gap of a good join (default: 0.001)", parsePositive)
    .option("--angle <degrees>", "its greatest angle (default: 0.05)", parsePositive)
    .option("--curvature <share>", "its greatest relative difference in curvature (default: 0.01)", parsePositive)
    .option("--crease-angle <degrees>", "sharper joins are only closed (default: 45)", parsePositive)
    .option("--search-distance <mm>", "how far apart the sides of a join may lie (default: 1)", parsePositive)
    .action(async (file, options) => {
      status = await (await import("./match.ts")).matchFile(file, options);
    });

  program
    .command("setop")
    .description("unite, intersect or subtract two files")
    .argument("<a>", "a part file, or a file to import")
    .argument("<b>", "another")
    .argument("<out>", "the result, in its extension's format")
    .option("-u, --union", "what lies in either")
    .option("-i, --intersect", "what lies in both")
    .option("-d, --difference", "what lies in A and not in B")
    .addOption(toleranceOption())
    .action(async (a, b, out, options) => {
      status = await (await import("./setop.ts")).setop([a, b], out, options);
    });

  program
    .command("ops")
    .description("list the operations, or describe one")
    .argument("[id]", "an operation, such as solid.box")
    .option("--json", "print them with the JSON Schemas of their arguments")
    .option("--markdown", "print them as a reference page")
    .addOption(pluginOption())
    .action(async (id, options) => (await import("./ops.ts")).listOperations(id, options));

  program
    .command("diff")
    .description("list how two part files differ")
    .argument("<earlier>", "a part file")
    .argument("<later>", "another")
    .action(async (earlier, later) => {
      status = await (await import("./diff.ts")).diffFiles(earlier, later);
    });

  program
    .command("schema")
    .description("print the JSON Schema of part files")
    .addOption(pluginOption())
    .action(async (options) => (await import("./schema.ts")).printSchema(options));

  program
    .command("new-plugin")
    .description("write a working plugin, with a test, to start from")
    .argument("<name>", "the new folder, which also names the plugin")
    .action(async (name) => (await import("./new-plugin.ts")).newPlugin(name));

  addServerCommands(program);

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    const explained = error instanceof CommanderError;
    if (!explained) complain(`error: ${causeOf(error)}`);
    return explained && error.exitCode === 0 ? Status.ok : Status.unusable;
  }
}
