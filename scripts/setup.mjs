// Installs the workspace with the pinned pnpm, unless what is installed already matches the lockfile.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const root = new URL("..", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const installedLock = "node_modules/.pnpm/lock.yaml";

if (!existsSync(new URL(installedLock, root)) || read(installedLock) !== read("pnpm-lock.yaml")) {
  const { packageManager } = JSON.parse(read("package.json"));
  const command = `npx --yes ${packageManager} install --frozen-lockfile`;
  process.exit(spawnSync(command, { cwd: root, stdio: "inherit", shell: true }).status ?? 1);
}
