// Limits on how often. Sign-ins are counted in Redis if there is one, so that all servers share the count.
import { KnotworkError } from "@knotwork/core";
import type { Redis } from "ioredis";
import { type RateLimiterAbstract, RateLimiterMemory, RateLimiterRedis, RateLimiterRes } from "rate-limiter-flexible";
import type { Limits } from "../limits.ts";
import { hashToken } from "../store/secrets.ts";

export class TooMany extends KnotworkError {
  readonly seconds: number;

  constructor(what: string, milliseconds: number) {
    const seconds = Math.max(1, Math.ceil(milliseconds / 1000));
    super(
      "too-many",
      `Too many ${what}. Try again in ${seconds > 90 ? `${Math.ceil(seconds / 60)} minutes` : `${seconds} s`}.`,
    );
    this.seconds = seconds;
  }
}

export class Throttle {
  readonly #requests: RateLimiterAbstract;
  readonly #pairs: RateLimiterAbstract;
  readonly #singles: RateLimiterAbstract;

  constructor(limits: Limits, redis?: { readonly commands: Redis; readonly prefix: string }) {
    const signIns = (points: number): RateLimiterAbstract => {
      const allowance = { points, duration: limits.signInMs / 1000 };
      const local = new RateLimiterMemory(allowance);
      if (!redis) return local;
      const keyPrefix = `${redis.prefix}:sign-ins`;
      return new RateLimiterRedis({ ...allowance, storeClient: redis.commands, keyPrefix, insuranceLimiter: local });
    };
    this.#requests = new RateLimiterMemory({ points: limits.requestsPerTenSeconds, duration: 10 });
    this.#pairs = signIns(limits.signInsPerPair);
    this.#singles = signIns(limits.signInsPerNameOrAddress);
  }

  request(callerId: string): Promise<void> {
    return consume(this.#requests, callerId, "requests");
  }

  /** Counts the attempt before it is made, so that many at once can't slip past, and takes it back if it succeeds. */
  async signIn(name: string, address: string, attempt: () => Promise<boolean>): Promise<boolean> {
    // Hashed, since people type passwords into the field for their name.
    const counts = [
      [this.#pairs, hashToken(`pair ${address} ${name}`)],
      [this.#singles, hashToken(`address ${address}`)],
      [this.#singles, hashToken(`name ${name}`)],
    ] as const;
    for (const [limiter, key] of counts) await consume(limiter, key, "failed sign-ins");
    if (!(await attempt())) return false;
    for (const [limiter, key] of counts) await limiter.reward(key);
    return true;
  }
}

async function consume(limiter: RateLimiterAbstract, key: string, what: string): Promise<void> {
  try {
    await limiter.consume(key);
  } catch (refusal) {
    throw refusal instanceof RateLimiterRes ? new TooMany(what, refusal.msBeforeNext) : refusal;
  }
}
