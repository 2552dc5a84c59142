// The list of what colleagues' changes have cost this person. It stays until they close it.
import type { Part } from "@knotwork/part";
import equal from "fast-deep-equal";
import type { Awareness } from "y-protocols/awareness";
import { createStore } from "zustand/vanilla";
import { asList, asRecord } from "../forms/values.ts";
import type { Workspace } from "../workspace/workspace.ts";
import type { Collision, Collisions } from "./collisions.ts";
import { deletionLoss, featureLosses, type Loss, parameterLosses, partNameLosses, restoreLoss } from "./loss-words.ts";

/** What the document can't show a colleague, sent to their client id with this person's presence. */
interface Warning {
  readonly to: number;
  readonly feature: string;
  /** The feature was deleted here without sight of their edits from this clock on. */
  readonly since?: number;
  /** Or: restoring the version of this name changes the feature. */
  readonly version?: string;
}

/** Each loss names the feature whose fate it tells, if it does, so that one fate is told once. */
type Listed = Loss & { readonly fateOf?: string };

/** A person's whole presence is sent again whenever their pointer moves, and has a limit. */
const MOST_WARNINGS = 12;

export class Losses {
  readonly store = createStore<{ readonly losses: readonly Listed[] }>(() => ({ losses: [] }));
  readonly #collisions: Collisions;
  readonly #awareness: Awareness;
  readonly #workspace: Workspace;
  #warnings: (Warning & { readonly serial: number })[] = [];
  /** By client id, the serial number of their last warning that was read. */
  readonly #read = new Map<number, number>();

  constructor(collisions: Collisions, awareness: Awareness, workspace: Workspace) {
    this.#collisions = collisions;
    this.#awareness = awareness;
    this.#workspace = workspace;
    collisions.subscribe((collision) => this.#collided(collision));
    awareness.on("change", ({ added, updated }: Record<"added" | "updated", number[]>) => {
      for (const sender of [...added, ...updated]) this.#readWarnings(sender);
    });
  }

  dismiss(): void {
    this.store.setState({ losses: [] });
  }

  /** Call it just before restoring a version, which colleagues can't tell from any other edit. */
  warnOfRestore(version: string, part: Part): void {
    for (const [to, { editing }] of this.#awareness.getStates()) {
      const [now, next] = [this.#workspace.editor.part(), part].map(({ features }) =>
        features.find(({ id }) => id === editing),
      );
      if (now && !equal(now.args, next?.args)) this.#warn({ to, feature: now.id, version });
    }
  }

  readonly #naming = (text: string): string =>
    this.#workspace.editor.part().features.find(({ id }) => id === text)?.name ?? text;

  #collided(collision: Collision): void {
    switch (collision.kind) {
      case "parameters":
        this.#add(parameterLosses(collision.overrides));
        break;
      case "meta":
        this.#add(partNameLosses(collision.overrides));
        break;
      case "feature":
        this.#add(featureLosses(collision.feature.name, collision.overrides, this.#naming));
        break;
      case "deleted": {
        const { id, name } = collision.feature;
        const loss = deletionLoss(name, collision.edits, this.#naming);
        const isOpen = this.#workspace.store.getState().draft?.feature.id === id;
        const isTold = this.store.getState().losses.some(({ fateOf }) => fateOf === id);
        const text = "was deleted while you had it open. Whoever deleted it can undo that.";
        if (loss || (isOpen && !isTold)) this.#tellFate(id, loss ?? { subject: name, text });
        break;
      }
      case "deleted-here":
        for (const [to, since] of collision.unseen) this.#warn({ to, feature: collision.feature.id, since });
    }
  }

  #warn(warning: Warning): void {
    if (warning.to === this.#awareness.clientID) return;
    const serial = (this.#warnings.at(-1)?.serial ?? 0) + 1;
    this.#warnings = [...this.#warnings, { ...warning, serial }].slice(-MOST_WARNINGS);
    this.#awareness.setLocalStateField("warnings", this.#warnings);
  }

  /** They come from another browser, and may hold anything. */
  #readWarnings(sender: number): void {
    for (const warning of asList(this.#awareness.getStates().get(sender)?.warnings)) {
      const { to, feature: id, serial, since, version } = asRecord(warning);
      if (to !== this.#awareness.clientID || typeof id !== "string") continue;
      if (typeof serial !== "number" || serial <= (this.#read.get(sender) ?? 0)) continue;
      this.#read.set(sender, serial);
      const found = this.#collisions.editsOf(id, typeof since === "number" ? since : Infinity);
      if (!found) continue;
      const subject = found.feature.name;
      const loss =
        typeof version === "string" ? restoreLoss(subject, version) : deletionLoss(subject, found.edits, this.#naming);
      if (loss) this.#tellFate(id, loss);
    }
  }

  #tellFate(id: string, loss: Loss): void {
    this.store.setState(({ losses }) => ({
      losses: [...losses.filter(({ fateOf }) => fateOf !== id), { ...loss, fateOf: id }],
    }));
  }

  #add(found: readonly Loss[]): void {
    for (const loss of found) {
      const { losses } = this.store.getState();
      if (!losses.some((it) => equal(it, loss))) this.store.setState({ losses: [...losses, loss] });
    }
  }
}
