import { KnotworkError } from "@knotwork/core";

const STATUS = new Map([
  ["unauthorized", 401],
  ["forbidden", 403],
  ["foreign-origin", 403],
  ["wrong-password", 403],
  ["not-found", 404],
  ["unknown-format", 404],
  ["unknown-operation", 404],
  ["name-taken", 409],
  ["too-large", 413],
  ["build-timeout", 422],
  ["build-memory", 422],
  ["too-many", 429],
  ["busy", 503],
]);

/** The HTTP status of a refusal. Any code not listed is a fault in what the caller sent. */
export const statusOf = (error: KnotworkError): number => STATUS.get(error.code) ?? 400;

/** 4000 plus the status. The stock client stops retrying on 4400 to 4499, and so comes back after a 503. */
export const closeCodeOf = (error: KnotworkError): number => 4000 + statusOf(error);

export const unavailable = (): KnotworkError =>
  new KnotworkError("busy", "The store is full or out of reach. Try again shortly.");
