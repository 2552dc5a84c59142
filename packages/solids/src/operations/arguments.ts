// Arguments that several operations share.
import { direction, length, point, type z } from "@knotwork/core";

export const originArgument = (meaning: string): z.ZodDefault<ReturnType<typeof point>> =>
  point().default([0, 0, 0]).describe(meaning);

export const axisArgument = (meaning: string): z.ZodDefault<ReturnType<typeof direction>> =>
  direction().default([0, 0, 1]).describe(meaning);

/** A length above zero. A form starts with `example`. */
export const sizeArgument = (meaning: string, example: number): z.ZodNumber =>
  length()
    .positive()
    .describe(meaning)
    .meta({ examples: [example] });
