import { pathToFileURL } from "node:url";
import { onTestFinished, test } from "vitest";
import { tryCommand } from "./command.ts";
import { Project, ROOT } from "./project.ts";

test("the command installs from a git URL, builds STEP and serves the editor", async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  // A repository of the files as they stand, committed or not.
  const repository = project.path("knotwork.git");
  await project.run("git", "init", "--quiet", "--bare", repository);
  const settings = ["user.name=test", "user.email=test@example.com", "commit.gpgsign=false"].flatMap((it) => [
    "-c",
    it,
  ]);
  const git = (...args: string[]) =>
    project.run("git", "-C", ROOT, `--git-dir=${repository}`, `--work-tree=${ROOT}`, ...settings, ...args);
  await git("add", "--all");
  await git("commit", "--quiet", "--no-verify", "--message", "Snapshot");

  await project.install(`git+${pathToFileURL(repository)}`);
  await tryCommand(project);
});
