/** Exit statuses. Of several files, the highest counts. */
export const Status = { ok: 0, failed: 1, unusable: 2 } as const;
