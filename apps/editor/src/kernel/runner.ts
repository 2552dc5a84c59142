// The worker's side: builds the newest part asked for, then meshes and measures what changed.
import type { Item, MeshOptions, Registry } from "@knotwork/core";
import { type Build, Builder, type BuiltItem, exportBuild, type FeatureError, type Part } from "@knotwork/part";
import { messageOf } from "../ui/text.ts";
import { buffersOf, emptyMesh, toDisplayMesh } from "./display-mesh.ts";
import type { Activity, DisplayMesh, Figures, ItemSummary, Reply, Request } from "./protocol.ts";

type BuildRequest = Extract<Request, { type: "build" }>;
type ExportRequest = Extract<Request, { type: "export" }>;

/** Finer than for export, as a designer zooms in on small rounds. */
const DISPLAY_QUALITY: MeshOptions = { angle: 10 };

/** Messages are read about once a frame: a pause before each of many cached features would cost more than they do. */
const READ_INTERVAL_MS = 16;

const itemsOf = (build: Build | undefined): BuiltItem[] => (build ? [...build.bodies, ...build.datums] : []);

export class Runner {
  readonly #registry: Registry;
  readonly #builder: Builder;
  readonly #post: (reply: Reply, transfer?: Transferable[]) => void;
  readonly #exports: ExportRequest[] = [];
  readonly #revisions = new WeakMap<Item, number>();
  #lastRevision = 0;
  /** The revisions whose meshes, and whose figures, the page holds. */
  #meshed = new Set<number>();
  #measured = new Set<number>();
  #waiting: BuildRequest | undefined;
  #running = false;

  constructor(registry: Registry, post: (reply: Reply, transfer?: Transferable[]) => void) {
    this.#registry = registry;
    this.#builder = new Builder(registry);
    this.#post = post;
    const formats = [...registry.formats.values()];
    post({
      type: "ready",
      operations: registry.describeAll(),
      formats: formats.map(({ id, title, extensions, mediaType }) => ({ id, title, extensions, mediaType })),
    });
  }

  receive(request: Request): void {
    if (request.type === "build") this.#waiting = request;
    else this.#exports.push(request);
    if (!this.#running) void this.#drain();
  }

  async #drain(): Promise<void> {
    this.#running = true;
    while (this.#waiting || this.#exports.length > 0) {
      for (const request of this.#exports.splice(0)) this.#export(request);
      const request = this.#waiting;
      this.#waiting = undefined;
      if (request) await this.#runUnlessStale(this.#work(request));
    }
    this.#running = false;
    this.#post({ type: "idle" });
  }

  async #runUnlessStale(work: Iterable<Activity>): Promise<void> {
    let lastRead = performance.now();
    for (const activity of work) {
      if (activity.stage === "measure" || performance.now() - lastRead > READ_INTERVAL_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        lastRead = performance.now();
      }
      if (this.#waiting) return;
      this.#post({ type: "working", activity });
    }
  }

  /** Yields before each piece of work. */
  *#work({ run, part, editing, skip }: BuildRequest): Generator<Activity> {
    const skips = (stage: Activity["stage"], id: string): boolean =>
      skip.some((activity) => activity.stage === stage && activity.id === id);
    const features = part.features.map((feature) =>
      skips("build", feature.id) ? { ...feature, suppressed: true } : feature,
    );
    const edited = features.findIndex(({ id }) => id === editing);
    const before = edited < 0 ? undefined : yield* this.#build({ ...part, features: features.slice(0, edited) });
    const build = yield* this.#build({ ...part, features });

    const errors: FeatureError[] = [...build.errors];
    const meshes = new Map<number, DisplayMesh>();
    const used = new Set<number>();
    for (const { id, item, kind } of [...itemsOf(build), ...itemsOf(before)]) {
      const revision = this.#revisionOf(item);
      if (!this.#meshed.has(revision) && !meshes.has(revision)) {
        yield { stage: "mesh", id };
        try {
          meshes.set(revision, skips("mesh", id) ? emptyMesh() : toDisplayMesh(kind.mesh(item, DISPLAY_QUALITY)));
        } catch (error) {
          errors.push({ feature: id, code: "not-shown", message: `This can't be shown. ${messageOf(error)}` });
          meshes.set(revision, emptyMesh());
          continue;
        }
      }
      if (!skips("mesh", id)) used.add(revision);
    }
    this.#meshed = used;
    this.#measured = new Set([...this.#measured].filter((revision) => used.has(revision)));
    const inputs = before && this.#summarize(before);
    this.#post(
      { type: "built", run, items: this.#summarize(build), inputs, meshes, errors },
      [...meshes.values()].flatMap(buffersOf),
    );

    // Measuring runs the full checker, which would hold up the next preview.
    if (!before) yield* this.#measure(build.bodies, (id) => skips("measure", id));
  }

  *#build(part: Part): Generator<Activity, Build> {
    const steps = this.#builder.steps(part);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      if (typeof step.value !== "string") return this.#builder.build(part);
      yield { stage: "build", id: step.value };
    }
  }

  *#measure(bodies: readonly BuiltItem[], skips: (id: string) => boolean): Generator<Activity> {
    for (const body of bodies) {
      const revision = this.#revisionOf(body.item);
      if (this.#measured.has(revision)) continue;
      yield { stage: "measure", id: body.id };
      this.#measured.add(revision);
      this.#post({ type: "measured", revision, figures: skips(body.id) ? undefined : figuresOf(body) });
    }
  }

  #summarize(build: Build): ItemSummary[] {
    return itemsOf(build).map(({ item, kind, ...labels }) => ({
      ...labels,
      category: kind.category,
      kind: kind.kind,
      revision: this.#revisionOf(item),
      placement: kind.category === "datum" ? kind.placement?.(item) : undefined,
    }));
  }

  #revisionOf(item: Item): number {
    const revision = this.#revisions.get(item) ?? ++this.#lastRevision;
    this.#revisions.set(item, revision);
    return revision;
  }

  #export({ ticket, part, format: id }: ExportRequest): void {
    this.#post({ type: "working", activity: { stage: "export", id } });
    try {
      const format = this.#registry.formats.get(id);
      if (!format) throw new Error(`No plugin writes the format "${id}".`);
      this.#post({ type: "exported", ticket, ...exportBuild(this.#builder.build(part), format, part.name) });
    } catch (error) {
      this.#post({ type: "export-failed", ticket, message: messageOf(error) });
    }
  }
}

/** Nothing where the body can't be measured, which the list of bodies then says. */
function figuresOf({ item, kind }: BuiltItem): Figures | undefined {
  if (kind.category !== "body") return undefined;
  try {
    return { measures: kind.measure(item), topology: kind.topology?.(item) };
  } catch {
    return undefined;
  }
}
