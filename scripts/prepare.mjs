// When npm installs Knotwork from a git URL, this builds the command and all that it needs into bundle/.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const root = new URL("..", import.meta.url);
// Inherited, `global` would misplace the workspace's packages, and `force` would fetch every platform's binaries.
const { npm_config_global, npm_config_force, ...env } = process.env;
const run = (command) => execSync(command, { cwd: root, env, stdio: "inherit" });

// pnpm runs this too, whenever it installs the workspace.
if (!env.npm_config_user_agent?.startsWith("pnpm") && !existsSync(new URL("bundle", root))) {
  run("npm run build");
  // npm can pack only real files, in a flat node_modules.
  const settings = ["inject-workspace-packages=true", "node-linker=hoisted", "package-import-method=copy"];
  run(`pnpm --filter @knotwork/cli deploy --prod ${settings.map((it) => `--config.${it}`).join(" ")} bundle`);
}
