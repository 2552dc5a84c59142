// One person's undo stack. Y.UndoManager won't do: it skips overwritten steps, and removes keys that won a conflict.
import { type Fields, writeDirectly } from "./layout.ts";

interface Change {
  readonly map: Fields;
  readonly key: string;
  readonly before: unknown;
  readonly after: unknown;
}

const MAX_STEPS = 1000;

export class History {
  readonly #undo: Change[][] = [];
  readonly #redo: Change[][] = [];
  readonly #open: Change[] = [];
  #depth = 0;
  #forgotten = 0;

  get steps(): number {
    return this.#forgotten + this.#undo.length;
  }

  /** With `map`, only the steps that wrote to it are joined, and they come last. False if there were none. */
  join(since: number, map?: Fields): boolean {
    const steps = this.#undo.splice(Math.max(since - this.#forgotten, 0));
    const belongs = (step: readonly Change[]): boolean => !map || step.some((change) => change.map === map);
    const changes = steps.filter(belongs).flat();
    this.#undo.push(...steps.filter((step) => !belongs(step)));
    if (changes.length === 0) return false;
    this.#undo.push(changes);
    this.#redo.length = 0;
    return true;
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  /** Writes a key as part of the step being recorded. */
  write(map: Fields, key: string, after: unknown): void {
    const before = map.get(key);
    if (Object.is(before, after)) return;
    writeDirectly(map, key, after);
    // Someone's nonsense is not worth restoring, and a nested Yjs type can't be inserted twice.
    const restorable = typeof before === "string" || typeof before === "number";
    this.#open.push({ map, key, before: restorable ? before : undefined, after });
  }

  /** Makes one step of all that `edit` writes, or takes it all back if `edit` throws. Calls may nest. */
  record(edit: () => void): void {
    const start = this.#open.length;
    this.#depth++;
    try {
      edit();
    } catch (error) {
      revert(this.#open.splice(start));
      throw error;
    } finally {
      this.#depth--;
    }
    if (this.#depth > 0 || this.#open.length === 0) return;
    this.#undo.push(this.#open.splice(0));
    if (this.#undo.length > MAX_STEPS) this.#forgotten += this.#undo.splice(0, 1).length;
    this.#redo.length = 0;
  }

  undo(): void {
    revertLast(this.#undo, this.#redo);
  }

  redo(): void {
    revertLast(this.#redo, this.#undo);
  }
}

function revertLast(from: Change[][], to: Change[][]): void {
  const reverted = revert(from.pop() ?? []);
  if (reverted.length > 0) to.push(reverted);
}

/** Restores each key that still holds what the step wrote, and returns the changes that this made. */
function revert(step: readonly Change[]): Change[] {
  const made: Change[] = [];
  for (const { map, key, before, after } of step.toReversed()) {
    if (!Object.is(map.get(key), after)) continue;
    writeDirectly(map, key, before);
    made.push({ map, key, before: after, after: before });
  }
  return made;
}
