// The worker's side: builds the newest part asked for, then meshes and measures what changed.
import { type FileFormat, type Item, type MeshOptions, type Registry, z } from "@knotwork/core";
import { type Build, Builder, type BuiltItem, type FeatureError, type Part } from "@knotwork/part";
import { messageOf } from "../ui/text.ts";
import { type Answers, answersFrom } from "./answers.ts";
import { backdropOf, blankOf } from "./backdrop.ts";
import { buffersOf, emptyMesh, toDisplayMesh } from "./display-mesh.ts";
import type { Activity, DisplayMesh, Figures, FormatInfo, ItemSummary, Reply, Request } from "./protocol.ts";
import { withRegions } from "./regions.ts";

type BuildRequest = Extract<Request, { type: "build" }>;
type Question = Extract<Request, { type: "ask" }>;
type BlobMessage = Extract<Request, { type: "blob" }>;

/** The work in hand yields what it will do next, or something to wait for. */
type Work<Result = void> = Generator<Activity | Promise<void>, Result>;

/** Finer than for export, as a designer zooms in on small rounds. */
const DISPLAY_QUALITY: MeshOptions = { angle: 10 };

/** Messages are read about once a frame: a pause before each of many cached features would cost more than they do. */
const READ_INTERVAL_MS = 16;

const itemsOf = (build: Build | undefined): BuiltItem[] => (build ? [...build.bodies, ...build.datums] : []);

export class Runner {
  readonly #builder: Builder;
  readonly #post: (reply: Reply, transfer?: Transferable[]) => void;
  readonly #answers: Answers;
  readonly #questions: Question[] = [];
  readonly #blobs = new Map<string, (message: BlobMessage) => void>();
  readonly #revisions = new WeakMap<Item, number>();
  #lastRevision = 0;
  /** The revisions whose meshes, and whose figures, the page holds. */
  #meshed = new Set<number>();
  #measured = new Set<number>();
  #waiting: BuildRequest | undefined;
  #running = false;
  #bodies: readonly BuiltItem[] = [];

  constructor(registry: Registry, post: (reply: Reply, transfer?: Transferable[]) => void) {
    const loader = { blob: (hash: string) => this.#fetchBlob(hash) };
    this.#builder = new Builder(registry, { loader });
    this.#answers = answersFrom({ registry, loader, builder: this.#builder, bodies: () => this.#bodies });
    this.#post = post;
    post({ type: "ready", operations: registry.describeAll(), formats: [...registry.formats.values()].map(infoOf) });
  }

  receive(request: Request): void {
    if (request.type === "blob") {
      this.#blobs.get(request.hash)?.(request);
      return;
    }
    if (request.type === "build") this.#waiting = request;
    else this.#questions.push(request);
    if (!this.#running) void this.#drain();
  }

  /** The page holds the token, so it does the fetching. */
  async #fetchBlob(hash: string): Promise<Uint8Array | undefined> {
    this.#post({ type: "needs-blob", hash });
    const { bytes, failure } = await new Promise<BlobMessage>((resolve) => this.#blobs.set(hash, resolve));
    this.#blobs.delete(hash);
    if (failure) throw new Error(failure);
    return bytes;
  }

  async #drain(): Promise<void> {
    this.#running = true;
    while (this.#waiting || this.#questions.length > 0) {
      for (const question of this.#questions.splice(0)) await this.#answer(question);
      const request = this.#waiting;
      this.#waiting = undefined;
      if (request) await this.#runUnlessStale(this.#work(request));
    }
    this.#running = false;
    this.#post({ type: "idle" });
  }

  async #runUnlessStale(work: Work): Promise<void> {
    let lastRead = performance.now();
    for (const activity of work) {
      if (activity instanceof Promise) {
        await activity;
        continue;
      }
      if (activity.stage === "measure" || performance.now() - lastRead > READ_INTERVAL_MS) {
        await new Promise((resolve) => setTimeout(resolve));
        lastRead = performance.now();
      }
      if (this.#waiting) return;
      this.#post({ type: "working", activity });
    }
  }

  *#work({ run, part, editing, unmeasured, skip }: BuildRequest): Work {
    const skips = (stage: Activity["stage"], id: string): boolean =>
      skip.some((activity) => activity.stage === stage && activity.id === id);
    const features = part.features.map((feature) =>
      skips("build", feature.id) ? { ...feature, suppressed: true } : feature,
    );
    const edited = features.findIndex(({ id }) => id === editing);
    const sketch = features[edited]?.op === "sketch" ? features[edited] : undefined;
    const earlier = [...features.slice(0, edited), ...(sketch ? [blankOf(sketch)] : [])];
    const shown = (it: Build): Build => withRegions(it, features, editing);
    const before = edited < 0 ? undefined : shown(yield* this.#build({ ...part, features: earlier }));
    const build = shown(yield* this.#build({ ...part, features }));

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
    this.#bodies = build.bodies;
    const inputs = before && this.#summarize(before).filter(({ id }) => id !== editing);
    const backdrop = sketch && backdropOf(sketch, itemsOf(before));
    this.#post(
      { type: "built", run, items: this.#summarize(build), inputs, backdrop, meshes, errors },
      [...meshes.values()].flatMap(buffersOf),
    );

    // Measuring runs the full checker, which would hold up the next preview.
    if (!before && !unmeasured) yield* this.#measure(build.bodies, (id) => skips("measure", id));
  }

  *#build(part: Part): Work<Build> {
    const steps = this.#builder.steps(part);
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value;
      yield typeof step.value === "string" ? { stage: "build", id: step.value } : step.value;
    }
  }

  *#measure(bodies: readonly BuiltItem[], skips: (id: string) => boolean): Work {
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

  async #answer({ ticket, question, args }: Question): Promise<void> {
    this.#post({ type: "working", activity: { stage: "answer", id: question } });
    try {
      this.#post({ type: "answered", ticket, answer: await Reflect.apply(this.#answers[question], undefined, args) });
    } catch (error) {
      this.#post({ type: "answered", ticket, failure: messageOf(error) });
    }
  }
}

function infoOf({ id, title, extensions, mediaType, holds, read, write, settings }: FileFormat): FormatInfo {
  const schema = settings && z.toJSONSchema(settings, { io: "input" });
  return { id, title, extensions, mediaType, holds, reads: Boolean(read), writes: Boolean(write), settings: schema };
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
