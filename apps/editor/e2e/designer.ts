// A person at a browser of their own. They act only through what the page shows.
import type { Browser, Locator, Page } from "playwright-core";
import { launchChromium } from "./chromium.ts";

type Point2 = readonly [number, number];

const PATIENCE_MS = 60_000;

export class Designer {
  readonly page: Page;
  /** What the page threw. */
  readonly errors: string[] = [];
  readonly #browser: Browser;

  private constructor(browser: Browser, page: Page) {
    this.#browser = browser;
    this.page = page;
    page.setDefaultTimeout(PATIENCE_MS);
    page.on("pageerror", (error) => this.errors.push(error.message));
  }

  static async at(url: string, viewport = { width: 1280, height: 720 }, deviceScaleFactor = 1): Promise<Designer> {
    const browser = await launchChromium();
    const page = await browser.newPage({ viewport, deviceScaleFactor, reducedMotion: "reduce" });
    const designer = new Designer(browser, page);
    await page.goto(url);
    return designer;
  }

  close(): Promise<void> {
    return this.#browser.close();
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(label: string): Locator {
    return this.page.getByLabel(label, { exact: true });
  }

  panel(name: string): Locator {
    return this.page.getByRole("region", { name });
  }

  async choose(menu: string, entry: string | RegExp): Promise<void> {
    await this.button(menu).click();
    await this.page.getByRole("menuitem", { name: entry }).click();
    // An entry runs just after its menu has closed.
    await this.page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
  }

  async type(label: string, text: string): Promise<void> {
    await this.field(label).fill(text);
    await this.field(label).press("Enter");
  }

  /** Fills the open form; a list fills X, Y and Z. */
  async fill(values: Record<string, string | number | (string | number)[]>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      if (!Array.isArray(value)) await this.field(label).fill(String(value));
      else for (const [axis, it] of value.entries()) await this.field(`${label} ${"XYZ"[axis]}`).fill(String(it));
    }
  }

  async confirm(): Promise<void> {
    await this.button("OK").click();
    await this.button("OK").waitFor({ state: "detached" });
  }

  async addParameter(name: string, value: string): Promise<void> {
    await this.field("New parameter's name").fill(name);
    await this.type("New parameter's value", value);
  }

  async share(role: "edit" | "view"): Promise<string> {
    await this.button("Share").click();
    await this.button(`New ${role} link`).click();
    const link = await this.field(`Address of the ${role} link`).inputValue();
    await this.button("Close").click();
    return link;
  }

  /** Clicks the viewport, so many pixels right of and below its middle. */
  async clickView(right = 0, down = 0): Promise<void> {
    const [x, y] = await this.#middle();
    await this.page.mouse.click(x + right, y + down);
  }

  /** Takes a drawing tool and clicks points of the sketch, steering by the status bar's readout as a person would. */
  async draw(tool: string, ...points: Point2[]): Promise<void> {
    await this.button(tool).click();
    const [x, y] = await this.#middle();
    const span = 300;
    const middle = await this.#pointAt(x, y);
    const perPixel = ((await this.#pointAt(x + span, y))[0] - middle[0]) / span;
    for (const point of points) {
      let [pixel, seen] = [[x, y], middle];
      for (let tries = 0; tries === 0 || String(seen) !== String(point); tries++) {
        if (tries > 8) throw new Error(`The pointer snaps to ${seen}, and never to ${point}.`);
        pixel = [pixel[0] + (point[0] - seen[0]) / perPixel, pixel[1] - (point[1] - seen[1]) / perPixel];
        seen = await this.#pointAt(pixel[0], pixel[1]);
      }
      await this.page.mouse.click(pixel[0], pixel[1]);
    }
  }

  features(): Promise<string[]> {
    return this.panel("Features").getByRole("listitem").allInnerTexts();
  }

  /** Of each body in the list, in mm³; NaN until it is measured. */
  async volumes(): Promise<number[]> {
    const sizes = await this.panel("Bodies").getByRole("status").allInnerTexts();
    return sizes.map((size) => Number.parseFloat(size.replaceAll(",", "")));
  }

  saveStatus(): Promise<string> {
    return this.field("Save status").innerText();
  }

  selection(): Promise<string | null> {
    return this.field("Selection").textContent();
  }

  async export(format: RegExp): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.choose("Export", format)]);
    return Buffer.concat(await (await download.createReadStream()).toArray());
  }

  async #middle(): Promise<Point2> {
    const box = await this.field("3D view").boundingBox();
    if (!box) throw new Error("The viewport isn't showing.");
    return [box.x + box.width / 2, box.y + box.height / 2];
  }

  async #pointAt(x: number, y: number): Promise<Point2> {
    await this.page.mouse.move(x, y);
    const readout = await this.field("Pointer position").innerText();
    const [across, up] = readout.match(/-?[\d.]+/g)?.map(Number) ?? [];
    return [across, up];
  }
}
