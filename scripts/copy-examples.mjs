// Part of the server's build: an installed server has no checkout to take the example parts from.
import { cpSync, rmSync } from "node:fs";

rmSync("dist/examples", { recursive: true, force: true });
cpSync(new URL("../examples", import.meta.url), "dist/examples", { recursive: true });
