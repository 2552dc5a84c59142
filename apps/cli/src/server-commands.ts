// The command line of the server and its upkeep. Every flag also has an environment variable.
import { type Command, InvalidArgumentError, Option } from "commander";

const DEFAULT_PORT = 4480;
const MAX_PORT = 65535;

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number up to ${MAX_PORT}; 0 picks a free port.`);
}

function option(flags: string, description: string): Option {
  const made = new Option(flags, description);
  return made.env(`KNOTWORK_${made.name().replaceAll("-", "_").toUpperCase()}`);
}

const data = (): Option => option("--data <dir>", "the folder that holds parts and users").default(".knotwork");
const databaseUrl = (): Option => option("--database-url <url>", "a PostgreSQL database, to use instead of the folder");
const redisUrl = (): Option => option("--redis-url <url>", "the Redis that servers and workers share");
const logLevel = (): Option =>
  option("--log-level <level>", "info adds every request").choices(["silent", "error", "warn", "info"]).default("warn");
export const pluginOption = (): Option =>
  option("--plugin <package>", "a plugin's package or path; may be repeated, or a list with commas").argParser(
    (text: string, earlier: string[] = []) => [...earlier, ...text.split(",").filter(Boolean)],
  );

export function addServerCommands(program: Command): void {
  const actions = () => import("./serve.ts");
  const command = (name: string, description: string, ...options: Option[]): Command =>
    options.reduce((made, it) => made.addOption(it), program.command(name).description(description));

  command(
    "serve",
    "serve the editor and the HTTP API",
    option("--port <port>", "the port").default(DEFAULT_PORT).argParser(parsePort),
    option("--host <host>", "the address to listen on").default("127.0.0.1"),
    ...[data(), databaseUrl(), redisUrl(), pluginOption()],
    option("--public-url <url>", "where people reach the server through a proxy"),
    option("--trust-proxy <addresses>", "the proxies' addresses or ranges, with commas").default("loopback"),
    logLevel(),
  ).action(async (options) => (await actions()).serve(options));

  command(
    "worker",
    "take builds from the servers",
    data(),
    databaseUrl(),
    redisUrl().makeOptionMandatory(),
    pluginOption(),
    logLevel(),
  ).action(async (options) => (await actions()).work(options));

  command("token", "print an API token for a user, who is made if new", data(), databaseUrl())
    .argument("<name>", "the user's name")
    .action(async (name, options) => (await actions()).printToken(name, options));

  command("backup", "copy the store to a file, even while servers run", data(), databaseUrl())
    .argument("<file>", "a new file")
    .action(async (file, options) => (await actions()).backUp(file, options));

  command("restore", "bring back what a backup holds, even while servers run", data(), databaseUrl())
    .argument("<file>", "a backup")
    .action(async (file, options) => (await actions()).restore(file, options));

  command("move", "copy the data folder's store into PostgreSQL", data(), databaseUrl().makeOptionMandatory()).action(
    async (options) => (await actions()).move(options),
  );
}
