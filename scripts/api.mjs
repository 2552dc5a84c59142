// Compares each built package's public declarations with its record in api/. With --write, rewrites the records.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const DECLARATION = /^(?:export )?(?:declare )?(?:abstract )?(?:function|const|class|interface|type) ([\w$]+)/;
const LINK = /^(import|export) (?:type )?\{(.*)\} from "(.*)";$/s;

const declarationsOf = (path, from) => new URL(path.replace(/\.[jt]s$/, ".d.ts"), from);

/** The compiler starts each top-level statement in the first column. */
function readModule(url) {
  const text = readFileSync(url, "utf8").replace(/^ *\/\*\*.*?\*\/\n/gms, "");
  const module = { declared: new Map(), links: new Map(), exported: new Set() };
  for (const statement of text.trimEnd().split(/\n(?=[a-z])/)) {
    const name = DECLARATION.exec(statement)?.[1];
    const [, keyword, list = "", source] = LINK.exec(statement) ?? [];
    if (statement.startsWith("export *")) throw new Error(`${url} must name its exports.`);
    if (statement.startsWith("export default")) module.declared.set("default", [statement]);
    if (statement.startsWith("export default")) module.exported.add("default");
    if (name) module.declared.set(name, [...(module.declared.get(name) ?? []), statement]);
    if (name && statement.startsWith("export")) module.exported.add(name);
    for (const [, original, local = original] of list.matchAll(/(?:type )?([\w$]+)(?: as ([\w$]+))?/g)) {
      module.links.set(local, { original, source });
      if (keyword === "export") module.exported.add(local);
    }
  }
  return module;
}

/** An entry point's names, then their declarations and those of the package's own types that they mention. */
function recordOf(entry) {
  const statements = new Set();
  const visited = new Set();
  function visit(url, { declared, links }, name) {
    if (visited.has(`${url} ${name}`)) return;
    visited.add(`${url} ${name}`);
    const link = links.get(name);
    if (link?.source.startsWith(".")) {
      const target = declarationsOf(link.source, url);
      visit(target, readModule(target), link.original);
    }
    for (const statement of declared.get(name) ?? []) {
      statements.add(statement.replace(/^(export )?(declare )?/, "").replace(/^ *#private;\n/m, ""));
      // A word before a colon or a bracket names a member, and refers to nothing.
      for (const [word] of statement.matchAll(/[\w$]+(?![\w$]|\??[:(])/g)) visit(url, { declared, links }, word);
    }
  }
  const module = readModule(entry);
  const names = [...module.exported].sort();
  for (const name of names) visit(entry, module, name);
  return [...names.map((name) => `export ${name}`), "", ...[...statements].sort()].join("\n");
}

const folders = [...readdirSync(new URL("packages", root)).map((name) => `packages/${name}`), "apps/server"];
for (const folder of folders) {
  const manifest = new URL(`${folder}/package.json`, root);
  const { name, exports } = JSON.parse(readFileSync(manifest, "utf8"));
  const sections = Object.entries(exports).map(
    ([entry, target]) => `// ${name}${entry.slice(1)}\n${recordOf(declarationsOf(target.default, manifest))}\n`,
  );
  const [path, present] = [`api/${folder.split("/")[1]}.txt`, sections.join("\n")];
  const record = new URL(path, root);
  if (process.argv.includes("--write")) {
    mkdirSync(new URL(".", record), { recursive: true });
    writeFileSync(record, present);
  } else if (!existsSync(record) || readFileSync(record, "utf8") !== present) {
    console.error(`${name} differs from ${path}. Run \`npm run api:write\`, and check that its diff breaks nobody.`);
    process.exitCode = 1;
  }
}
