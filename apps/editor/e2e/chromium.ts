import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export function launchChromium(): Promise<Browser> {
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const executablePath = process.env.KNOTWORK_CHROMIUM || onPath.find(existsSync);
  if (!executablePath) throw new Error("No Chromium is on PATH. Install it, or set KNOTWORK_CHROMIUM to its path.");
  return chromium.launch({ executablePath });
}
