// Arguments that several operations share.
import { direction, length, point } from "@knotwork/core";

export const originArgument = (meaning: string) => point().default([0, 0, 0]).describe(meaning);

export const axisArgument = (meaning: string) => direction().default([0, 0, 1]).describe(meaning);

/** A length above zero. A form starts with `example`. */
export const sizeArgument = (meaning: string, example: number) =>
  length()
    .positive()
    .describe(meaning)
    .meta({ examples: [example] });
