// A person at a browser of their own. They act only through what the page shows.
import type { Browser, Locator, Page } from "playwright-core";
import { launchChromium } from "./chromium.ts";

type Point2 = readonly [number, number];

const PATIENCE_MS = 60_000;
export const THUMBNAILS = "**/thumbnail.png";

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
    // Drawing the examples' pictures would keep the server busy all through a test.
    await page.route(THUMBNAILS, (route) => route.abort());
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
  async fill(values: Record<string, string | number | (string | number)[] | { choose: string }>): Promise<void> {
    for (const [label, value] of Object.entries(values)) {
      if (typeof value === "object" && "choose" in value) await this.field(label).selectOption({ label: value.choose });
      else if (!Array.isArray(value)) await this.field(label).fill(String(value));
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

  /** Takes a sketching tool, if one is named, and clicks points of the sketch. */
  async draw(tool: string | undefined, ...points: Point2[]): Promise<void> {
    if (tool && (await this.button(tool).getAttribute("aria-pressed")) !== "true") await this.button(tool).click();
    for (const point of points) await this.page.mouse.click(...(await this.#pixelOf("The sketch", point)));
  }

  /** Clicks points of the part, once it is built. With several, it holds Shift for all but the first. */
  async pick(...points: (readonly number[])[]): Promise<void> {
    await this.built();
    for (const point of points) {
      await this.page.mouse.click(...(await this.#pixelOf("3D view", point)));
      await this.page.keyboard.down("Shift");
    }
    await this.page.keyboard.up("Shift");
  }

  built(): Promise<void> {
    return this.page.locator("canvas[aria-busy=false]").waitFor();
  }

  /** Fits the part into one of the standard views. */
  async look(view: string): Promise<void> {
    await this.built();
    await this.choose("Standard views", view);
  }

  /** Makes a feature from what is selected and the values given. */
  async add(tool: string, values: Parameters<Designer["fill"]>[0] = {}): Promise<void> {
    await this.built();
    await this.run(tool);
    await this.fill(values);
    await this.confirm();
  }

  /** Clicks what to measure and where the label goes, and types the value. */
  async dimension(value: string | number, ...points: Point2[]): Promise<void> {
    await this.draw("Dimension", ...points);
    await this.page.getByRole("textbox", { name: "Dimension" }).fill(String(value));
    await this.page.keyboard.press("Enter");
  }

  /** Types the sizes of the shape just drawn. */
  async size(values: Record<string, string | number>): Promise<void> {
    for (const [label, value] of Object.entries(values)) await this.type(label, String(value));
  }

  /** Runs a tool or a command by its name. */
  async run(command: string): Promise<void> {
    await this.button("Search tools").click();
    await this.page.getByRole("combobox", { name: "Search tools" }).fill(command);
    await this.page.keyboard.press("Enter");
  }

  /** Drags the viewport with the main button, between places counted from its middle. */
  async dragView(from: Point2, to: Point2): Promise<void> {
    const [x, y] = await this.#middle();
    await this.page.mouse.move(x + from[0], y + from[1]);
    await this.page.mouse.down();
    await this.page.mouse.move(x + to[0], y + to[1], { steps: 2 });
    await this.page.mouse.up();
  }

  async drop(name: string, contents: Buffer): Promise<void> {
    await this.button("Import").waitFor();
    await this.page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...contents]] as const,
    );
  }

  features(): Promise<string[]> {
    return this.panel("Features").getByRole("listitem").filter({ hasText: /./ }).allInnerTexts();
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

  /** The page's pixel at which the viewport or the sketch shows a point. */
  async #pixelOf(label: string, [x, y, z = 0]: readonly number[]): Promise<[number, number]> {
    const { left, top, projection } = await this.field(label).evaluate((element) => ({
      ...element.getBoundingClientRect().toJSON(),
      projection: element.dataset.projection,
    }));
    const matrix: number[] = projection.split(",").map(Number);
    const [across, down, , depth] = [0, 1, 2, 3].map(
      (row) => matrix[row] * x + matrix[row + 4] * y + matrix[row + 8] * z + matrix[row + 12],
    );
    return [left + across / depth, top + down / depth];
  }
}
