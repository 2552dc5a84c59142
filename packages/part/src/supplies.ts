// What one feature waits for: its files, the parts that it inserts, and whatever its operation prepares.
import { type FileSource, type ImportedBody, isKnotworkError, KnotworkError } from "@knotwork/core";
import { messageOf, quote } from "./wording.ts";

/** How a host fetches files. Each method answers `undefined` when there is no such file. */
export interface FileLoader {
  /** `sha256` is 64 hexadecimal digits in lower case. */
  blob?(sha256: string): Promise<Uint8Array | undefined>;
  /** A path as the part wrote it. A host that builds other people's parts must leave this out. */
  file?(path: string): Promise<Uint8Array | undefined>;
}

/** Thrown through an operation to suspend it. */
export class Pending {
  readonly settled: Promise<void>;

  constructor(settled: Promise<void>) {
    this.settled = settled;
  }
}

export interface InsertedPart {
  readonly bodies: readonly ImportedBody[];
  readonly buildMs: number;
}

type Values = Readonly<Record<string, number>>;
export type Inserter = (bytes: Uint8Array, source: FileSource, parameters: Values) => Promise<InsertedPart>;

export class Supplies {
  /** The time that inserted parts took to build. */
  insertedMs = 0;
  readonly #insert: Inserter;
  /** Absent in a build that can't wait. */
  readonly #loader: FileLoader | undefined;
  readonly #results = new Map<string, { value: unknown } | { error: KnotworkError }>();
  #failed = false;

  constructor(loader: FileLoader | undefined, insert: Inserter) {
    this.#loader = loader;
    this.#insert = insert;
  }

  /** Whether a run failed for want of something that a later build may have. */
  fellShort(outcome: unknown): boolean {
    return this.#failed || (isKnotworkError(outcome) && outcome.code === "not-loaded");
  }

  prepare(start: () => Promise<unknown> | undefined): void {
    if (this.#loader) this.#await("prepare", "what the operation needs", start);
  }

  read({ file, blob, fileName }: FileSource): Uint8Array {
    if ((file === undefined) === (blob === undefined)) {
      throw new KnotworkError("invalid-argument", 'Give one of "file" and "blob".', { argument: "blob" });
    }
    const loader = this.#loader;
    if (!loader) throw new KnotworkError("not-loaded", "This feature reads a file, so build the part with buildAsync.");
    if (file !== undefined && !loader.file) {
      const message = 'Only the command line reads a "file" path. Store the file with the part, and name it by "blob".';
      throw new KnotworkError("file-not-allowed", message, { argument: "file" });
    }
    const hash = blob?.toLowerCase() ?? "";
    const label = file === undefined ? `the blob ${fileName ? quote(fileName) : hash}` : `the file ${quote(file)}`;
    return this.#await(file === undefined ? `blob ${hash}` : `file ${file}`, label, async () => {
      const bytes = await (file === undefined ? loader.blob?.(hash) : loader.file?.(file));
      if (bytes) return bytes;
      const advice = file === undefined ? "Import the file again" : "Its path starts at the part file's folder";
      throw new KnotworkError("missing-file", `Can't find ${label}. ${advice}.`);
    }) as Uint8Array;
  }

  build(source: FileSource, parameters: Values): readonly ImportedBody[] {
    const bytes = this.read(source);
    return this.#await(JSON.stringify([source.file, source.blob, parameters]), "the part", async () => {
      const { bodies, buildMs } = await this.#insert(bytes, source, parameters);
      this.insertedMs += buildMs;
      return bodies;
    }) as readonly ImportedBody[];
  }

  /** What `start` gave, or else starts it and suspends the operation. */
  #await(key: string, label: string, start: () => Promise<unknown> | undefined): unknown {
    const result = this.#results.get(key);
    if (result && "value" in result) return result.value;
    if (result) throw result.error;
    const settled = start()?.then(
      (value) => void this.#results.set(key, { value }),
      (cause: unknown) => {
        // An async `prepare` that reads a file is suspended through its promise.
        if (cause instanceof Pending) return cause.settled;
        this.#failed = true;
        const error = isKnotworkError(cause)
          ? cause
          : new KnotworkError("not-loaded", `Can't load ${label} (${messageOf(cause)}). Try again.`);
        return void this.#results.set(key, { error });
      },
    );
    if (settled) throw new Pending(settled);
    return undefined;
  }
}
