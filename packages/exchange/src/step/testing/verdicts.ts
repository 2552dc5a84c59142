// Short ways to judge what the reader returns or throws.
import { massProperties } from "@knotwork/topology";
import { findFaults } from "@knotwork/trimming";
import { expect } from "vitest";
import { readStep } from "../read/read.ts";
import { bytesOf } from "./drafts.ts";

export const refusal = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** The measures of the file's bodies, which must all pass the full checker. */
export function measured(text: string) {
  return readStep(bytesOf(text)).map((it) => {
    expect(findFaults(it.body).map(({ message }) => message)).toEqual([]);
    return { ...it, ...massProperties(it.body) };
  });
}
