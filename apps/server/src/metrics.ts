// What `/metrics` reports. No label ever holds a user's text or a part's id.
import { Counter, collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";

const SECONDS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10, 60];

/** Node's own figures, which belong to the process however many servers it runs. */
let processRegistry: Registry | undefined;

export class Metrics {
  readonly #registry = new Registry();

  readonly requests = this.#histogram("request_seconds", "HTTP requests", ["method", "route", "status"]);
  readonly commits = this.#histogram("commit_seconds", "Commits of edits to the store", []);
  readonly builds = this.#histogram("build_seconds", "Builds, with their wait", ["type", "outcome"]);
  readonly updates = this.#counter("updates_total", "Updates stored", []);
  readonly refusals = this.#counter("socket_refusals_total", "Sockets closed by the server", ["code"]);
  readonly storeFailures = this.#counter("store_failures_total", "Reads and writes that the store failed", []);

  constructor() {
    if (processRegistry) return;
    processRegistry = new Registry();
    collectDefaultMetrics({ register: processRegistry });
  }

  /** Adds a figure that is read whenever the metrics are. */
  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ ...this.#named(name, help), collect: () => gauge.set(read()) });
  }

  async text(): Promise<string> {
    return `${await this.#registry.metrics()}\n${await processRegistry?.metrics()}`;
  }

  #named(name: string, help: string): { name: string; help: string; registers: Registry[] } {
    return { name: `knotwork_${name}`, help, registers: [this.#registry] };
  }

  #histogram(name: string, help: string, labelNames: string[]): Histogram {
    return new Histogram({ ...this.#named(name, help), labelNames, buckets: SECONDS });
  }

  #counter(name: string, help: string, labelNames: string[]): Counter {
    return new Counter({ ...this.#named(name, help), labelNames });
  }
}
