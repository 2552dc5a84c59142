// A server's way to get things built: fairly between callers, by a worker if there is one and otherwise by itself.
import { isKnotworkError, KnotworkError } from "@knotwork/core";
import type { Limits } from "../limits.ts";
import type { Metrics } from "../metrics.ts";
import type { Order } from "./order.ts";
import { Turnstile } from "./turnstile.ts";
import type { Delivery } from "./workshop.ts";

export class Builds {
  readonly #make: (order: Order) => Promise<Delivery>;
  readonly #limits: Limits;
  readonly #metrics: Metrics;
  readonly #lines = new Map<string, Turnstile>();
  #orders = 0;

  constructor(make: (order: Order) => Promise<Delivery>, limits: Limits, metrics: Metrics) {
    this.#make = make;
    this.#limits = limits;
    this.#metrics = metrics;
    metrics.gauge("builds_pending", "Builds running or waiting", () => this.#orders);
  }

  /** An order that is no longer wanted when its turn comes is dropped. */
  async order(callerId: string, order: Order, isWanted: () => boolean): Promise<Delivery> {
    const { buildsPerCaller, waitingBuildsPerCaller, waitingBuilds } = this.#limits;
    const line = this.#lines.get(callerId) ?? new Turnstile(buildsPerCaller);
    if (line.tasks >= buildsPerCaller + waitingBuildsPerCaller || this.#orders >= waitingBuilds) {
      throw new KnotworkError("busy", "Too many builds are waiting. Try again shortly.");
    }
    this.#lines.set(callerId, line);
    this.#orders++;
    const stopTimer = this.#metrics.builds.startTimer({ type: order.product.type });
    try {
      const delivery = await line.pass(() => {
        if (isWanted()) return this.#make(order);
        throw new KnotworkError("cancelled", "The caller has hung up.");
      });
      stopTimer({ outcome: delivery.wasCached ? "cached" : "built" });
      return delivery;
    } catch (error) {
      stopTimer({ outcome: isKnotworkError(error) ? "refused" : "failed" });
      throw error;
    } finally {
      this.#orders--;
      if (line.tasks === 0) this.#lines.delete(callerId);
    }
  }
}
