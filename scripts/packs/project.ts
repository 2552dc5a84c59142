// An outsider's project: a folder outside the checkout, in which commands know nothing of it.
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../..");

export interface Pack {
  readonly name: string;
  readonly folder: string;
  readonly tarball: string;
  readonly isLibrary: boolean;
  readonly entryPoints: readonly string[];
  readonly dependencies: readonly string[];
}

/** What `npm run packs` writes. */
export const PACKS: readonly Pack[] = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(ROOT, group)).flatMap((child) => {
    const folder = join(ROOT, group, child);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    if (manifest.private) return [];
    return {
      name: manifest.name,
      folder,
      tarball: join(ROOT, "packs", `knotwork-${child}-${manifest.version}.tgz`),
      isLibrary: group === "packages",
      entryPoints: Object.keys(manifest.exports ?? {}).map((entry) => manifest.name + entry.slice(1)),
      dependencies: Object.keys(manifest.dependencies ?? {}),
    };
  }),
);

/** What `npm run` and the test runner add. npm's other settings, such as its registry, stay. */
const INHERITED = /^(npm_(package_|lifecycle_|config_(local_prefix|user_agent))|NODE_ENV|NODE_PATH|VITEST|TEST$)/;

export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), "knotwork-outside-"));

  constructor() {
    this.write("package.json", JSON.stringify({ private: true, type: "module" }));
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  write(file: string, text: string): void {
    writeFileSync(this.path(file), text);
  }

  /** Resolves with what the program printed, and rejects with all of its output. */
  run(program: string, ...args: string[]): Promise<string> {
    const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
    const paths = (process.env.PATH ?? "").split(delimiter).filter((path) => !path.startsWith(ROOT));
    const PATH = [this.path("node_modules/.bin"), ...paths].join(delimiter);
    const env = { ...Object.fromEntries(kept), PATH, FORCE_COLOR: "0" };
    return new Promise((done, fail) => {
      execFile(program, args, { cwd: this.folder, env, maxBuffer: Infinity }, (error, stdout) =>
        error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
      );
    });
  }

  install(...packages: string[]): Promise<string> {
    return this.run("npm", "install", "--no-audit", "--no-fund", ...packages);
  }

  /** Strictly, declarations included, under both ways of resolving modules. It leaves each file's JavaScript in out/. */
  async compile(files: readonly string[], types: readonly string[] = []): Promise<void> {
    for (const [module, moduleResolution] of Object.entries({ preserve: "bundler", nodenext: "nodenext" })) {
      const compilerOptions = { module, moduleResolution, types, strict: true, target: "es2023", outDir: "out" };
      this.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
      await this.run(join(ROOT, "node_modules/.bin/tsc"));
    }
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
